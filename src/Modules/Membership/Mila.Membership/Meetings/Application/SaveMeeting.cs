using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Meetings.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Meetings.Application;

/// <summary>Plans a meeting, or changes one that is open.</summary>
internal sealed record SaveMeeting(Guid? Id, string? Title, DateOnly? Day) : ICommand<Guid>
{
    public TimeOnly? StartsAt { get; init; }

    public string? Place { get; init; }

    /// <summary>Null and 0 let members of any age vote.</summary>
    public int? MinimumAge { get; init; }

    public bool ExcludesArrears { get; init; }

    public Permission Permission => MeetingPermissions.Manage;
}

/// <summary>Its invitation goes with it unless that has been sent.</summary>
internal sealed record DeleteMeeting(Guid Id) : ICommand
{
    public Permission Permission => MeetingPermissions.Manage;
}

internal sealed class SaveMeetingValidator : AbstractValidator<SaveMeeting>
{
    public SaveMeetingValidator()
    {
        RuleFor(request => request.Title).AtMost(Meeting.MaxTitleLength)
            .Must(title => TypedText.Line(title) is not null).WithState(_ => FieldErrors.Required(null));
        RuleFor(request => request.Day).Required();
        RuleFor(request => request.Place).AtMost(Meeting.MaxPlaceLength);
        RuleFor(request => request.MinimumAge).InclusiveBetween(0, VotingRule.HighestMinimumAge)
            .Says("out_of_range", Phrase.Of("Enter an age from 0 to {0}.", VotingRule.HighestMinimumAge));
    }
}

internal sealed class SaveMeetingHandler(
    MembershipDbContext database, MeetingRoll roll, Consequences consequences, ISettings settings, ActorContext actors, ISender sender)
    : IHandler<SaveMeeting, Guid>, IHandler<DeleteMeeting>
{
    private static readonly Effect DraftOutdated = new("invitation_draft_outdated", (_, _) =>
        Phrase.Of("The text of the invitation does not change by itself. Please correct it before you send it."));

    private static readonly Effect InvitationOutdated = new("invitation_outdated", (_, _) =>
        Phrase.Of("The invitation has been sent already. Please invite the members again."));

    private static readonly Effect CheckInsLost = new("check_ins_lost", (count, _) =>
        Phrase.Count(count, "{0} check-in goes with it.", "{0} check-ins go with it."));

    public async Task<Result<Guid>> Handle(SaveMeeting request, CancellationToken cancellationToken)
    {
        if (Dates.Implausible(request.Day, "day") is { } implausible)
        {
            return implausible;
        }

        var rule = new VotingRule(request.MinimumAge > 0 ? request.MinimumAge : null, request.ExcludesArrears);
        var plan = new MeetingPlan(
            TypedText.Line(request.Title)!, request.Day!.Value, request.StartsAt, TypedText.Line(request.Place), rule);
        if (request.Id is { } id)
        {
            return await ChangeAsync(await roll.FindAsync(id, cancellationToken), plan, cancellationToken);
        }

        await ShowInMenuAsync(true, cancellationToken);
        return database.Add(Meeting.Create(plan)).Entity.Id;
    }

    public async Task<Result<Unit>> Handle(DeleteMeeting request, CancellationToken cancellationToken)
    {
        var meeting = await roll.FindAsync(request.Id, cancellationToken);
        meeting.Delete();
        consequences.Add(CheckInsLost, await CountCheckInsAsync(meeting, cancellationToken));
        database.Remove(meeting);
        if (await InvitationOfAsync(meeting, cancellationToken) is { SentAt: null } draft)
        {
            database.Remove(draft);
        }

        var othersRemain = await database.Set<Meeting>().AnyAsync(other => other.Id != meeting.Id, cancellationToken);
        await ShowInMenuAsync(othersRemain, cancellationToken);
        return Result.Done;
    }

    private async Task<Result<Guid>> ChangeAsync(Meeting meeting, MeetingPlan plan, CancellationToken cancellation)
    {
        var before = meeting.Plan;
        meeting.Change(plan);
        if (plan.Day != before.Day && await CountCheckInsAsync(meeting, cancellation) > 0)
        {
            return Error.Invalid("day", "has_check_ins", Phrase.Of("Members have been checked in, so the day stays. Plan a new meeting."));
        }

        var hasMoved = (plan.Day, plan.StartsAt, plan.Place) != (before.Day, before.StartsAt, before.Place);
        if (plan != before && await InvitationOfAsync(meeting, cancellation) is { SentAt: null } draft)
        {
            draft.InviteMembersOn(plan.Day);
            consequences.Add(DraftOutdated, 1);
        }
        else if (hasMoved && (meeting.InvitationId ?? meeting.EarlierInvitationId) is not null)
        {
            consequences.Add(InvitationOutdated, 1);
        }

        return meeting.Id;
    }

    private Task<int> CountCheckInsAsync(Meeting meeting, CancellationToken cancellation) =>
        roll.ParticipantsOf(meeting).CountAsync(each => each.CheckedInAt != null, cancellation);

    private Task<Mailing?> InvitationOfAsync(Meeting meeting, CancellationToken cancellation) =>
        database.Set<Mailing>().SingleOrDefaultAsync(mailing => mailing.Id == meeting.InvitationId, cancellation);

    private async Task ShowInMenuAsync(bool isShown, CancellationToken cancellation)
    {
        if (settings.Get(MeetingSettings.InMenu) != isShown)
        {
            using var asSystem = actors.ActAsSystem();
            (await sender.Send(new ChangeSettings((MeetingSettings.InMenu, isShown ? "true" : "false")), cancellation)).ThrowIfFailed();
        }
    }
}
