using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Meetings.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Meetings.Application;

/// <summary>Sets the rule aside for one member.</summary>
/// <param name="MayVote">Null lets the rule decide again.</param>
internal sealed record DecideVote(Guid MeetingId, Guid MemberId, bool? MayVote, string? Reason = null) : ICommand
{
    public Permission Permission => MeetingPermissions.Manage;

    public WriteLock Lock => WriteLock.OneRecord(MemberId);
}

/// <summary>Decides alike for all whose vote hangs on an unknown birth date.</summary>
internal sealed record DecideUndecidedVotes(Guid MeetingId, bool MayVote) : ICommand
{
    public Permission Permission => MeetingPermissions.Manage;
}

internal sealed class DecideVoteValidator : AbstractValidator<DecideVote>
{
    public DecideVoteValidator() => RuleFor(request => request.Reason).AtMost(VoteDecision.MaxReasonLength);
}

internal sealed class DecideVoteHandler(MembershipDbContext database, MeetingRoll roll, Consequences consequences)
    : IHandler<DecideVote>, IHandler<DecideUndecidedVotes>
{
    private static readonly Effect Granted = new("votes_granted", (count, _) =>
        Phrase.Count(count, "{0} member without a birth date may vote.", "{0} members without a birth date may vote."));

    private static readonly Effect Denied = new("votes_denied", (count, _) =>
        Phrase.Count(count, "{0} member without a birth date has no vote.", "{0} members without a birth date have no vote."));

    public async Task<Result<Unit>> Handle(DecideVote request, CancellationToken cancellationToken)
    {
        var meeting = await roll.FindAsync(request.MeetingId, cancellationToken);
        var participant = await roll.ParticipantAsync(meeting, request.MemberId, cancellationToken);
        participant.Decide(meeting, request.MayVote, request.Reason);
        return Result.Done;
    }

    public async Task<Result<Unit>> Handle(DecideUndecidedVotes request, CancellationToken cancellationToken)
    {
        var meeting = await roll.FindAsync(request.MeetingId, cancellationToken);
        meeting.CheckOpen().ThrowIfFailed();
        var voters = await roll.VotersAsync(meeting, cancellationToken);
        var undecided = await voters.Where(voter => voter.Right == VotingRight.Undecided)
            .Select(voter => voter.MemberId)
            .ToListAsync(cancellationToken);
        var stored = await roll.ParticipantsOf(meeting).ToDictionaryAsync(each => each.MemberId, cancellationToken);
        foreach (var id in undecided)
        {
            var participant = stored.GetValueOrDefault(id)
                ?? database.Add(new Participant { MeetingId = meeting.Id, MemberId = id }).Entity;
            participant.Decide(meeting, request.MayVote, reason: null);
        }

        consequences.Add(request.MayVote ? Granted : Denied, undecided.Count);
        return Result.Done;
    }
}
