using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Meetings.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Meetings.Application;

/// <summary>Fixes the counts, and who was present and might vote, against later changes in the register and the fees.</summary>
internal sealed record CloseMeeting(Guid Id) : ICommand
{
    public Permission Permission => MeetingPermissions.Manage;
}

/// <summary>Check-ins and decisions stay. The rule is applied anew.</summary>
internal sealed record ReopenMeeting(Guid Id) : ICommand
{
    public Permission Permission => MeetingPermissions.Manage;
}

internal sealed class CloseMeetingHandler(MembershipDbContext database, MeetingRoll roll, Consequences consequences, ClubClock clock)
    : IHandler<CloseMeeting>, IHandler<ReopenMeeting>
{
    private static readonly Effect Present = new("meeting_present", (count, _) =>
        Phrase.Count(count, "{0} member was present.", "{0} members were present."));

    private static readonly Effect Entitled = new("meeting_present_entitled", (count, _) =>
        Phrase.Count(count, "{0} of them was entitled to vote.", "{0} of them were entitled to vote."));

    public async Task<Result<Unit>> Handle(CloseMeeting request, CancellationToken cancellationToken)
    {
        var meeting = await roll.FindAsync(request.Id, cancellationToken);
        var voters = await (await roll.VotersAsync(meeting, cancellationToken)).ToListAsync(cancellationToken);
        var counts = MeetingCounts.Of(voters.ConvertAll(voter => new VoterTally(voter.Right, voter.IsPresent, 1)));
        meeting.Close(counts, clock.Today).ThrowIfFailed();

        var stored = await roll.ParticipantsOf(meeting).ToDictionaryAsync(each => each.MemberId, cancellationToken);
        List<Participant> added = [];
        foreach (var voter in voters)
        {
            if (stored.TryGetValue(voter.MemberId, out var participant))
            {
                participant.FinalRight = voter.Right;
            }
            else
            {
                added.Add(new() { MeetingId = meeting.Id, MemberId = voter.MemberId, FinalRight = voter.Right });
            }
        }

        await database.CopyAsync(added, cancellationToken);
        consequences.Add(Present, counts.Present);
        consequences.Add(Entitled, counts.PresentEntitled);
        return Result.Done;
    }

    public async Task<Result<Unit>> Handle(ReopenMeeting request, CancellationToken cancellationToken)
    {
        var meeting = await roll.FindAsync(request.Id, cancellationToken);
        meeting.Reopen();
        var participants = roll.ParticipantsOf(meeting);
        await participants.Where(each => each.CheckedInAt == null && each.MayVote == null).ExecuteDeleteAsync(cancellationToken);
        await participants.ExecuteUpdateAsync(set => set.SetProperty(each => each.FinalRight, (VotingRight?)null), cancellationToken);
        return Result.Done;
    }
}
