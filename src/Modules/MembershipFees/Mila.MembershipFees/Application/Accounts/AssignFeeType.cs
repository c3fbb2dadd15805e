using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Accounts;

/// <summary>Gives many members a fee type at once. Those billed at another interval change at their next possible day.</summary>
/// <param name="MemberIds">Null means all active members who have no fee type.</param>
internal sealed record AssignFeeType(Guid FeeTypeId, IReadOnlyList<Guid>? MemberIds) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

internal sealed class AssignFeeTypeHandler(
    FeeAccounts accounts, MembershipFeesDbContext database, Consequences consequences, ClubClock clock) : IHandler<AssignFeeType>
{
    private static readonly Effect Planned = new("fee_types_planned", (count, _) =>
        Phrase.Count(
            count,
            "{0} member with another interval, for whom the change is planned.",
            "{0} members with another interval, for whom the change is planned."));

    public async Task<Result<Unit>> Handle(AssignFeeType request, CancellationToken cancellationToken)
    {
        if (!(await accounts.TermsAsync([], cancellationToken)).Types.TryGetValue(request.FeeTypeId, out var type))
        {
            return FeeErrors.UnknownType($"{request.FeeTypeId}");
        }

        var ids = request.MemberIds
            ?? await database.Accounts.Matching(new WithoutFeeType(clock.Today))
                .Select(account => account.MemberId)
                .ToListAsync(cancellationToken);
        await accounts.ChangeEachAsync(
            ids,
            (account, terms) =>
            {
                var effect = account.MustWaitFor(type) ? Planned : FeeEffects.Assigned;
                consequences.Add(effect, account.FeeTypeId == type.Id ? 0 : 1);
                account.ChangeTypeSoonest(type, terms).ThrowIfFailed();
            },
            cancellationToken);
        return Result.Done;
    }
}
