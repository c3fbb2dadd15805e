using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Meetings.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Meetings.Application;

/// <summary>The latest first.</summary>
internal sealed record ListMeetings(Paging Paging) : IQuery<Paged<Meeting>>
{
    public Permission Permission => MeetingPermissions.Read;
}

internal sealed record GetMeeting(Guid Id) : IQuery<MeetingView>
{
    public Permission Permission => MeetingPermissions.Read;
}

/// <param name="Invitation">The latest that has been sent.</param>
internal sealed record MeetingView(Meeting Meeting, MeetingCounts Counts, SentInvitation? Invitation);

internal sealed record SentInvitation(Guid Id, DateTimeOffset SentAt);

/// <summary>Those whose day has come and that are still open.</summary>
internal sealed record ListMeetingsUnderWay : IQuery<IReadOnlyList<Meeting>>
{
    public Permission Permission => MeetingPermissions.Manage;
}

internal sealed class ReadMeetingsHandler(MembershipDbContext database, MeetingRoll roll, ClubClock clock)
    : IHandler<ListMeetings, Paged<Meeting>>, IHandler<GetMeeting, MeetingView>, IHandler<ListMeetingsUnderWay, IReadOnlyList<Meeting>>
{
    private IQueryable<Meeting> LatestFirst =>
        database.Set<Meeting>().AsNoTracking().OrderByDescending(meeting => meeting.Day).ThenByDescending(meeting => meeting.Id);

    public async Task<Result<Paged<Meeting>>> Handle(ListMeetings request, CancellationToken cancellationToken) =>
        await LatestFirst.ToPageAsync(request.Paging, cancellationToken);

    public async Task<Result<MeetingView>> Handle(GetMeeting request, CancellationToken cancellationToken)
    {
        var meeting = await roll.FindAsync(request.Id, cancellationToken);
        var invitation = await database.Set<Mailing>()
            .Where(mailing => mailing.SentAt != null && (mailing.Id == meeting.InvitationId || mailing.Id == meeting.EarlierInvitationId))
            .OrderByDescending(mailing => mailing.Id)
            .Select(mailing => new SentInvitation(mailing.Id, mailing.SentAt!.Value))
            .FirstOrDefaultAsync(cancellationToken);
        return new MeetingView(meeting, await roll.CountAsync(meeting, cancellationToken), invitation);
    }

    public async Task<Result<IReadOnlyList<Meeting>>> Handle(ListMeetingsUnderWay request, CancellationToken cancellationToken)
    {
        var today = clock.Today;
        return await LatestFirst.Where(meeting => meeting.Day <= today && meeting.FinalCounts == null).ToListAsync(cancellationToken);
    }
}
