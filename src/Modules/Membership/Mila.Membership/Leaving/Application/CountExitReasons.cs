using Microsoft.EntityFrameworkCore;
using Mila.Membership.Leaving.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Leaving.Application;

/// <summary>The exits of the last five years, of this one and of the next, by reason. An exit without a notice has none.</summary>
/// <param name="GroupId">Counts the places in that group that end, instead.</param>
internal sealed record CountExitReasons(Guid? GroupId = null) : IQuery<IReadOnlyList<ExitCount>>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

internal sealed record ExitCount(int Year, LeavingReason Reason, int Count);

internal sealed class CountExitReasonsHandler(MemberAccess access, Departures departures, ClubClock clock)
    : IHandler<CountExitReasons, IReadOnlyList<ExitCount>>
{
    private const int YearsBack = 5;

    public async Task<Result<IReadOnlyList<ExitCount>>> Handle(CountExitReasons request, CancellationToken cancellationToken)
    {
        var (first, last) = (new DateOnly(clock.Today.Year - YearsBack, 1, 1), new DateOnly(clock.Today.Year + 1, 12, 31));
        var inScope = access.InScopeOf(request.Permission);
        var ends = request.GroupId is { } groupId
            ? inScope.GroupLinks.Where(link => link.GroupId == groupId)
                .Select(link => new { link.MemberId, Day = link.Until, IsDeath = false })
            : inScope.Members.Matching(new MembersWhoHaveJoined(clock.Today))
                .Select(member => new { MemberId = member.Id, Day = member.ExitDate, IsDeath = member.DiedOn == member.ExitDate })
                .Concat(inScope.PastMemberships.Select(past => new { past.MemberId, Day = (DateOnly?)past.ExitDate, IsDeath = false }));
        var notices = departures.NoticesInScopeOf(request.Permission)
            .Where(notice => notice.GroupId == request.GroupId && notice.ConfirmedOn != null);
        var exits = await ends.Where(end => end.Day >= first && end.Day <= last)
            .Select(end => new
            {
                end.Day!.Value.Year,
                end.IsDeath,
                Reason = notices.Where(notice => notice.MemberId == end.MemberId && notice.LastDay == end.Day)
                    .Select(notice => (LeavingReason?)notice.Reason)
                    .FirstOrDefault(),
            })
            .ToListAsync(cancellationToken);
        return exits.CountBy(exit => (exit.Year, Reason: exit.IsDeath ? LeavingReason.Death : exit.Reason ?? LeavingReason.NotGiven))
            .Select(cell => new ExitCount(cell.Key.Year, cell.Key.Reason, cell.Value))
            .OrderBy(cell => (cell.Year, cell.Reason))
            .ToList();
    }
}
