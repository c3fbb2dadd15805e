using MediatR;
using Mila.Membership.Meetings.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Meetings.Application;

/// <summary>Checks a member in, or takes that back. It names the state and does not toggle, so it can be sent twice.</summary>
internal sealed record SetPresence(Guid MeetingId, Guid MemberId, bool IsPresent) : ICommand
{
    public Permission Permission => MeetingPermissions.Manage;

    /// <summary>Several doors work side by side, and two taps on one member take turns.</summary>
    public WriteLock Lock => WriteLock.OneRecord(MemberId);
}

internal sealed class SetPresenceHandler(MeetingRoll roll, ClubClock clock) : IHandler<SetPresence>
{
    public async Task<Result<Unit>> Handle(SetPresence request, CancellationToken cancellationToken)
    {
        var meeting = await roll.FindAsync(request.MeetingId, cancellationToken);
        meeting.CheckBegun(clock.Today).ThrowIfFailed();
        var participant = await roll.ParticipantAsync(meeting, request.MemberId, cancellationToken);
        participant.SetPresence(meeting, request.IsPresent, clock.Now);
        return Result.Done;
    }
}
