using System.Globalization;
using MediatR;

namespace Mila.Membership.Mailings.Domain;

internal sealed record MailingSent(Guid MailingId, string Subject, int MemberCount) : IDomainEvent;

/// <summary>One text for many members. A draft until it is sent, which happens once.</summary>
internal sealed class Mailing : Aggregate
{
    public const int MaxSubjectLength = 200;
    public const int MaxTextLength = 50_000;

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such mailing."));

    public Guid Id { get; private init; } = Ids.Next();

    public string Subject { get; private set; } = "";

    /// <summary>Markdown with placeholders.</summary>
    public string Text { get; private set; } = "";

    /// <summary>The author's, for dates and numbers.</summary>
    public string Language { get; private init; } = Languages.Current.Name;

    /// <summary>Those chosen in the list. Without them, it goes to whoever is an active member when it is sent.</summary>
    public Guid[]? SelectedIds { get; init; }

    /// <summary>Narrows the active members down.</summary>
    public Guid? GroupId { get; private set; }

    /// <summary>The user who wrote it as a head of groups. Whoever edits or sends it, it stays within the groups that they lead.</summary>
    public Guid? HeadId { get; init; }

    /// <summary>An invitation's: it goes to those who are members on this day.</summary>
    public DateOnly? MembersOn { get; private set; }

    /// <summary>It is about fees or a meeting, so it has no unsubscribe link and reaches those who have unsubscribed.</summary>
    public bool IsOfficial { get; private set; }

    public DateTimeOffset? SentAt { get; private set; }

    public string? SentBy { get; private set; }

    public Guid? SentById { get; set; }

    public int MemberCount { get; private set; }

    /// <summary>Members whose address had already got the mail for someone else.</summary>
    public int SharingCount { get; private set; }

    public int UnsubscribedCount { get; private set; }

    public int DeceasedCount { get; private set; }

    /// <summary>Members without an address.</summary>
    public Guid[] LetterIds { get; private set; } = [];

    /// <summary>False for a mailing that was sent when each member still got a letter of their own.</summary>
    public bool HasHouseholdLetters { get; private set; } = true;

    /// <summary>Kept only for a head, whose figures count those who are still in their groups.</summary>
    public Guid[]? ReachedIds { get; private set; }

    public CultureInfo Culture => Languages.Named(Language);

    public Result<Unit> CheckDraft() =>
        SentAt is null ? Result.Done : Error.Conflict("already_sent", Phrase.Of("This mailing has been sent already."));

    public Result<Unit> Write(string? subject, string? text, Guid? groupId, bool isOfficial)
    {
        CheckDraft().ThrowIfFailed();
        if (isOfficial && HeadId is not null)
        {
            return Error.Invalid("is_official", "official_by_head", Phrase.Of(
                "A mailing by a head of a group cannot reach those who have unsubscribed."));
        }

        Subject = TypedText.Line(subject) ?? "";
        Text = TypedText.Lines(text) ?? "";
        GroupId = SelectedIds is null && MembersOn is null ? groupId : null;
        IsOfficial = isOfficial || MembersOn is not null;
        return Result.Done;
    }

    /// <summary>Nobody may be left out of an invitation, so it is official and for no single group.</summary>
    public void InviteMembersOn(DateOnly day)
    {
        CheckDraft().ThrowIfFailed();
        MembersOn = day;
        GroupId = null;
        IsOfficial = true;
    }

    public void MarkSent(Recipients recipients, Actor by, DateTimeOffset now)
    {
        CheckDraft().ThrowIfFailed();
        SentAt = now;
        (SentBy, SentById) = (by.Name, by.UserId);
        MemberCount = recipients.Members;
        SharingCount = recipients.Sharing;
        UnsubscribedCount = recipients.Unsubscribed;
        DeceasedCount = recipients.Deceased;
        LetterIds = [.. recipients.ByLetter];
        HasHouseholdLetters = true;
        ReachedIds = HeadId is null ? null : [.. recipients.All.SelectMany(readers => readers)];
        Raise(new MailingSent(Id, Subject, MemberCount));
    }
}
