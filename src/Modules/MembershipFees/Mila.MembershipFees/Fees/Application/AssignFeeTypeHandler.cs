using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.MembershipFees.Fees.Application;

internal sealed class AssignFeeTypeHandler(
    BillingStore store, MembershipFeesDbContext database, Consequences consequences, ClubClock clock, ISender sender)
    : IHandler<AssignFeeType>
{
    public async Task<Result<Unit>> Handle(AssignFeeType request, CancellationToken cancellationToken)
    {
        var type = await database.FeeTypes.AsNoTracking().SingleOrDefaultAsync(type => type.Id == request.FeeTypeId, cancellationToken);
        if (type is null)
        {
            return FeeTypeErrors.Unknown($"{request.FeeTypeId}");
        }

        if (request.BillingStart is { } start)
        {
            await sender.Send(new ChangeSettings((FeeSettings.BillingStart, $"{start:O}")), cancellationToken);
        }

        var ids = request.MemberIds
            ?? await database.MembersWithFee.Matching(new WithoutFeeType(clock.Today, database.Fees))
                .Select(row => row.Member.MemberId)
                .ToListAsync(cancellationToken);
        return await store.TryChangeEachAsync(ids, billing => Assign(type, billing), cancellationToken);
    }

    private Result<Unit> Assign(FeeType type, MemberBilling billing)
    {
        var fee = billing.Main.Fee;
        var change = billing.TypeOf(billing.Main);
        var billedAs = change.TypeBilledFor(type);
        if (fee.FeeTypeId != type.Id && fee.FeeTypeId != billedAs)
        {
            consequences.Add(fee.MustWaitFor(type) ? FeeEffects.Planned : FeeEffects.Assigned, 1);
        }

        if (fee.FeeTypeId != type.Id && change.HasOutgrown(type))
        {
            consequences.Add(FeeEffects.PastTheAge, 1);
        }

        return change.Soonest(type);
    }
}
