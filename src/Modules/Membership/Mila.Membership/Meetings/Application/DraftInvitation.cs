using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Meetings.Domain;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Meetings.Application;

/// <summary>Answers the id of the meeting's unsent invitation, and writes one if there is none.</summary>
internal sealed record DraftInvitation(Guid MeetingId) : ICommand<Guid>
{
    public Permission Permission => MeetingPermissions.Manage;
}

internal sealed partial class DraftInvitationHandler(MembershipDbContext database, MeetingRoll roll, Translator translator)
    : IHandler<DraftInvitation, Guid>
{
    public async Task<Result<Guid>> Handle(DraftInvitation request, CancellationToken cancellationToken)
    {
        var meeting = await roll.FindAsync(request.MeetingId, cancellationToken);
        meeting.CheckOpen().ThrowIfFailed();
        if (await database.Set<Mailing>().AnyAsync(each => each.Id == meeting.InvitationId && each.SentAt == null, cancellationToken))
        {
            return meeting.InvitationId!.Value;
        }

        var mailing = database.Add(new Mailing()).Entity;
        mailing.InviteMembersOn(meeting.Day);
        var subject = translator["Invitation: {0} on {1:d}", meeting.Title.Replace('{', '(').Replace('}', ')'), meeting.Day];
        mailing.Write(subject, TextFor(meeting.Plan), groupId: null, isOfficial: true).ThrowIfFailed();
        meeting.InviteBy(mailing.Id);
        return mailing.Id;
    }

    // What Markdown or a placeholder would take for its own. A backslash within a link would become part of it, so a link is fenced in,
    // and an underscore within a word, which means nothing, is left alone.
    [GeneratedRegex(@"(?<link>https?://[^\s<>{}]+(?<![.,;:!?)]))|[\\*`\[\]<{}]|(?<![^\W_])_|_(?![^\W_])|&(?=#?\w+;)")]
    private static partial Regex Markup();

    private static string Escape(string text) =>
        Markup().Replace(text, match => match.Groups["link"].Success ? $"<{match.Value}>" : $@"\{match.Value}");

    private string TextFor(MeetingPlan plan)
    {
        string?[] facts =
        [
            $"**{Escape(plan.Title)}**",
            plan.StartsAt is { } time ? translator["{0:D}, at {1:t}", plan.Day, time] : plan.Day.ToString("D", Languages.Current),
            plan.Place is { } place ? translator["Venue: {0}", Escape(place)] : null,
        ];
        string[] paragraphs =
        [
            "{{salutation}},",
            translator["We warmly invite you to our meeting of members."],
            string.Join('\n', facts.OfType<string>()),
            $"**{translator["Agenda"]}**",
            translator["1. Welcome, and whether the meeting has a quorum\n2. Report of the board\n3. Reports of the treasurer and the "
                + "auditors\n4. Discharge of the board\n5. Motions\n6. Any other business"],
            translator[plan.Rule.Words],
            translator["Kind regards\nThe board"],
        ];
        return string.Join("\n\n", paragraphs);
    }
}
