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

    /// <summary>It is about fees or a meeting, so it has no unsubscribe link and reaches those who have unsubscribed.</summary>
    public bool IsOfficial { get; private set; }

    public DateTimeOffset? SentAt { get; private set; }

    public string? SentBy { get; private set; }

    public Guid? SentById { get; set; }

    public int MemberCount { get; private set; }

    /// <summary>Members whose address had already got the mail for someone else.</summary>
    public int SharingCount { get; private set; }

    public int UnsubscribedCount { get; private set; }

    /// <summary>Members without an address.</summary>
    public Guid[] LetterIds { get; private set; } = [];

    public CultureInfo Culture => Languages.All.Single(language => language.Name == Language);

    public Result<Unit> CheckDraft() =>
        SentAt is null ? Result.Done : Error.Conflict("already_sent", Phrase.Of("This mailing has been sent already."));

    public void Write(string? subject, string? text, Guid? groupId, bool isOfficial)
    {
        CheckDraft().ThrowIfFailed();
        IsOfficial = isOfficial;
        (Subject, Text, GroupId) = (TypedText.Line(subject) ?? "", TypedText.Lines(text) ?? "", SelectedIds is null ? groupId : null);
    }

    public void MarkSent(Recipients recipients, Actor by, DateTimeOffset now)
    {
        CheckDraft().ThrowIfFailed();
        SentAt = now;
        (SentBy, SentById) = (by.Name, by.UserId);
        MemberCount = recipients.Members;
        SharingCount = recipients.Sharing;
        UnsubscribedCount = recipients.Unsubscribed;
        LetterIds = [.. recipients.ByLetter];
        Raise(new MailingSent(Id, Subject, MemberCount));
    }
}
