using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Reports.Application;

/// <summary>Active members whose fee depends on an age that Mila does not know.</summary>
/// <param name="Named">How many of them to name.</param>
internal sealed record ListMissingBirthDates(int Named) : IQuery<(int Count, IReadOnlyList<BilledMember> First)>
{
    public Permission Permission => FeePermissions.ReadAll;
}

internal sealed class ListMissingBirthDatesHandler(MembershipFeesDbContext database, ISender sender, ClubClock clock)
    : IHandler<ListMissingBirthDates, (int Count, IReadOnlyList<BilledMember> First)>
{
    public async Task<Result<(int Count, IReadOnlyList<BilledMember> First)>> Handle(
        ListMissingBirthDates request, CancellationToken cancellationToken)
    {
        var byAge = await database.FeeTypes.Where(type => type.SuccessorAge != null)
            .Select(type => type.Id)
            .ToArrayAsync(cancellationToken);
        var ceilings = await database.Ceilings.AsNoTracking()
            .Where(ceiling => ceiling.ChildrenUntil != null)
            .ToListAsync(cancellationToken);
        Guid[] forChildren = [.. ceilings.SelectMany(ceiling => ceiling.FeeTypeIds)];
        if (byAge.Length + forChildren.Length == 0)
        {
            return (0, []);
        }

        var today = clock.Today;
        FormattableString underAgeRule = $"""
            SELECT member_id AS "Value" FROM fees.fees JOIN fees.accounts USING (member_id)
            WHERE (fee_type_id = ANY ({byAge}) OR (is_child AND fee_type_id = ANY ({forChildren})))
              AND (until IS NULL OR until >= {today}) AND (exit_date IS NULL OR exit_date >= {today})
            """;
        var ids = (await sender.Send(new FindMembersWithoutBirthDate(underAgeRule), cancellationToken)).Value;
        var first = request.Named == 0
            ? []
            : await database.Members.AsNoTracking().Where(member => ids.Contains(member.MemberId))
                .OrderBy(member => member.MemberName)
                .Take(request.Named)
                .ToListAsync(cancellationToken);
        return (ids.Count, first);
    }
}
