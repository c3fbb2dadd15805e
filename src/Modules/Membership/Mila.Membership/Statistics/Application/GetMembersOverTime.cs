using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Statistics.Application;

/// <summary>The last ten years, oldest first.</summary>
internal sealed record GetMembersOverTime : IQuery<IReadOnlyList<MemberYear>>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.ReadMany;
}

/// <param name="CountedOn">31 December, or today in this year.</param>
/// <param name="Exits">In this year, those announced too.</param>
internal sealed record MemberYear(DateOnly CountedOn, int Members, int Joins, int Exits)
{
    public int Year => CountedOn.Year;
}

internal sealed class GetMembersOverTimeHandler(MemberAccess access, ClubClock clock)
    : IHandler<GetMembersOverTime, IReadOnlyList<MemberYear>>
{
    private const int Years = 10;

    public async Task<Result<IReadOnlyList<MemberYear>>> Handle(GetMembersOverTime request, CancellationToken cancellationToken)
    {
        var today = clock.Today;
        var inScope = access.InScopeOf(request.Permission);
        var memberships = inScope.Members.Matching(new MembersWhoHaveJoined(today))
            .Select(member => new { member.JoinDate, member.ExitDate })
            .Concat(inScope.PastMemberships.Select(past => new { past.JoinDate, ExitDate = (DateOnly?)past.ExitDate }));
        var joins = await memberships
            .GroupBy(each => each.JoinDate)
            .Select(day => new { day.Key, Count = day.Count() })
            .ToListAsync(cancellationToken);
        var exits = await memberships.Where(each => each.ExitDate != null)
            .GroupBy(each => each.ExitDate).Select(day => new { day.Key, Count = day.Count() }).ToListAsync(cancellationToken);
        return Enumerable
            .Range(today.Year - Years + 1, Years)
            .Select(year => Dates.Earlier(new(year, 12, 31), today))
            .Select(day => new MemberYear(
                day,
                joins.Where(joined => joined.Key == null || joined.Key <= day).Sum(joined => joined.Count)
                    - exits.Where(left => !ActiveRule.IsActiveOn(day, left.Key)).Sum(left => left.Count),
                joins.Where(joined => joined.Key?.Year == day.Year).Sum(joined => joined.Count),
                exits.Where(left => left.Key?.Year == day.Year).Sum(left => left.Count)))
            .ToList();
    }
}
