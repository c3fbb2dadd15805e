using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Leaving.Domain;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Leaving.Application;

/// <summary>What the use cases of a notice share: the departure, the day that the rule gives, and what is owed.</summary>
internal sealed class Departures(
    MembershipDbContext database,
    MemberAccess access,
    Definitions definitions,
    IEnumerable<ILeavingCosts> fees,
    ISettings settings,
    ClubClock clock)
{
    public NoticeRule Rule => NoticeSettings.RuleIn(settings);

    public IQueryable<Notice> NoticesInScopeOf(Permission permission) => access.InScopeOf(permission).Narrow(database.Set<Notice>());

    public async Task<Notice> FindAsync(Permission permission, Guid memberId, Guid noticeId, CancellationToken cancellation) =>
        await NoticesInScopeOf(permission).SingleOrDefaultAsync(each => each.Id == noticeId && each.MemberId == memberId, cancellation)
        ?? throw new RuleViolationException(Notice.NotFound);

    public async Task<Departure> LoadAsync(Permission permission, Guid memberId, Guid? groupId, CancellationToken cancellation)
    {
        var member = await access.InScopeOf(permission).WholeMembers.SingleOrDefaultAsync(member => member.Id == memberId, cancellation)
            ?? throw new RuleViolationException(MemberErrors.NotFound);
        var group = (await definitions.GroupsAsync(cancellation)).FirstOrDefault(group => group.Id == groupId);
        if (groupId is not null && group is null)
        {
            throw new RuleViolationException(GroupRecord.NotFound);
        }

        var notices = await NoticesInScopeOf(permission).Where(notice => notice.MemberId == memberId).ToListAsync(cancellation);
        return new(member, group, notices, clock.Today);
    }

    public async Task<DateOnly> ProposeAsync(Departure departure, DateOnly receivedOn, CancellationToken cancellation)
    {
        var feeYearStarts = fees.SingleOrDefault() is { } module
            ? await module.FeeYearStartsAsync(departure.Member.Id, departure.Group?.Id, cancellation)
            : 1;
        return departure.Propose(Rule, receivedOn, feeYearStarts);
    }

    /// <summary>Ask before anything is changed: it tries the leaving on the fees as they are stored.</summary>
    public async Task<LeavingCosts> CostsAsync(Departure departure, DateOnly lastDay, CancellationToken cancellation)
    {
        var member = departure.Member;
        var record = new MemberRecord(member.Id, member.DataOn(clock.Today), member.Version, member.UserId);
        return fees.SingleOrDefault() is { } module
            ? await module.EstimateAsync(record, departure.Place, lastDay, cancellation)
            : new([], 0, null);
    }
}
