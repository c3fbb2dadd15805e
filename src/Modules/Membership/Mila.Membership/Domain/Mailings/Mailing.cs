using System.Globalization;
using MediatR;

namespace Mila.Membership.Domain.Mailings;

internal static class MailingPermissions
{
    public static Permission Manage { get; } = Permission.ForWritingStaff("mailings.manage");
}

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

    public DateTimeOffset? SentAt { get; private set; }

    public string? SentBy { get; private set; }

    public int MemberCount { get; private set; }

    /// <summary>Members whose address had already got the mail for someone else.</summary>
    public int SharingCount { get; private set; }

    /// <summary>Members without an address.</summary>
    public Guid[] LetterIds { get; private set; } = [];

    public CultureInfo Culture => Languages.All.Single(language => language.Name == Language);

    public Result<Unit> CheckDraft() =>
        SentAt is null ? Result.Done : Error.Conflict("already_sent", Phrase.Of("This mailing has been sent already."));

    public void Write(string? subject, string? text, Guid? groupId)
    {
        CheckDraft().ThrowIfFailed();
        (Subject, Text, GroupId) = (TypedText.Line(subject) ?? "", TypedText.Lines(text) ?? "", SelectedIds is null ? groupId : null);
    }

    public void MarkSent(Reach reach, Actor by, DateTimeOffset now)
    {
        CheckDraft().ThrowIfFailed();
        (SentAt, SentBy, MemberCount, SharingCount, LetterIds) = (now, by.Name, reach.Members, reach.Sharing, [.. reach.ByLetter]);
        Raise(new MailingSent(Id, Subject, MemberCount));
    }
}

/// <summary>How a mailing gets to its members: one mail for each address, and a letter for each member who has none.</summary>
/// <param name="ByMail">For each address, the first member who has it.</param>
internal sealed record Reach(int Members, IReadOnlyList<Guid> ByMail, IReadOnlyList<Guid> ByLetter)
{
    public int Sharing => Members - ByMail.Count - ByLetter.Count;

    public static Reach Of(IReadOnlyList<(Guid Id, string? EmailKey)> members) => new(
        members.Count,
        [.. members.Where(member => member.EmailKey is not null).DistinctBy(member => member.EmailKey).Select(member => member.Id)],
        [.. members.Where(member => member.EmailKey is null).Select(member => member.Id)]);
}

/// <summary>An attachment. Sending hands its content over to the mail queue.</summary>
internal sealed record MailingFile(Guid Id, Guid MailingId, string Name, string ContentType, int Size, byte[] Content)
{
    public const int MaxCount = 10;
    public const int MaxMegabytes = 10;
    public const int MaxBytes = MaxMegabytes * 1024 * 1024;

    public static Error TooMuch { get; } = new(
        ErrorKind.TooLarge,
        "attachments_too_large",
        Phrase.Of("A mailing can carry {0} files of {1} MB together. Link to anything larger.", MaxCount, MaxMegabytes),
        "file");
}
