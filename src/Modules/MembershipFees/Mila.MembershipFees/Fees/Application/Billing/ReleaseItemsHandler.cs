using MediatR;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application.Billing;

/// <summary>Released cycles catch up with exits and prices before any credit can pay them.</summary>
internal sealed class ReleaseItemsHandler(BillingStore store, LedgerStore ledgers, ClubClock clock) : IHandler<ReleaseItems>
{
    public async Task<Result<Unit>> Handle(ReleaseItems request, CancellationToken cancellationToken)
    {
        foreach (var claims in request.Claims.Chunk(LedgerStore.ChunkSize))
        {
            var memberIds = await ledgers.FindMembersOfItemsAsync([.. claims.SelectMany(claim => claim.ItemIds)], cancellationToken);
            var payers = await store.LoadAsync(memberIds, cancellationToken);
            var group = new LedgerGroup(payers.ConvertAll(payer => payer.Ledger), clock.Today);
            var released = claims.SelectMany(group.Release).Select(item => item.MemberId).ToHashSet();
            foreach (var billing in payers.SelectMany(payer => payer.Members).Where(each => released.Contains(each.Member.MemberId)))
            {
                billing.FollowRelease();
            }

            await store.SaveAsync(payers, cancellationToken);
        }

        return Result.Done;
    }
}
