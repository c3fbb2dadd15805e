using System.Globalization;
using Mila.SharedKernel.Privacy;

namespace Mila.Mail.Contracts;

/// <summary>One mail to one address. It gets a text and an HTML part, signed with the club's name.</summary>
/// <param name="Paragraphs">Always text, never markup.</param>
public sealed record OutgoingMail(string To, Phrase Subject, params IReadOnlyList<Phrase> Paragraphs)
{
    public string? ToName { get; init; }

    /// <summary>Who gets the answers in the club's place.</summary>
    public ReplyAddress? ReplyTo { get; init; }

    /// <summary>By default that of the running request.</summary>
    public CultureInfo Language { get; init; } = Languages.Current;

    /// <summary>Follows the paragraphs.</summary>
    public MailBody? Body { get; init; }

    public MailButton? Button { get; init; }

    /// <summary>Small print below the button, such as what to do with a mail that one did not ask for.</summary>
    public Phrase? Footnote { get; init; }

    public IReadOnlyList<MailAttachment> Attachments { get; init; } = [];

    /// <summary>Such a mail is sealed at rest, goes first, and its body is shown to nobody.</summary>
    public bool HoldsSignInLink { get; init; }

    /// <summary>One of many: it lets all other mail go ahead.</summary>
    public bool IsBulk { get; init; }

    /// <summary>Whom the mail is about, so that it can be erased with them.</summary>
    public Guid? MemberId { get; init; }

    /// <summary>The user whom it goes to, so that it can be erased with them.</summary>
    public Guid? UserId { get; init; }

    /// <summary>Other people whom it names, such as the children in a payer's notice.</summary>
    public IReadOnlyList<Mention> Mentions { get; init; } = [];

    /// <summary>A path from the root. A request that posts to it ends such mail, as RFC 8058 asks.</summary>
    public string? UnsubscribeLink { get; init; }

    /// <summary>What the mail belongs to, such as a mailing, which asks for its results by it.</summary>
    public Guid? Reference { get; init; }
}

/// <param name="UserId">Whose address it is, so that it can be erased with them.</param>
public sealed record ReplyAddress(Guid UserId, string Address);

/// <param name="Html">A fragment in which the sender has encoded all of the users' text.</param>
public sealed record MailBody(string Text, string Html);

/// <param name="Link">A path from the root, such as <c>/reset?token=…</c>, which is put behind the base URL; or a whole URL.</param>
public sealed record MailButton(Phrase Label, string Link);

/// <summary>Stored once, however many mails carry it.</summary>
public sealed record MailAttachment(string FileName, string ContentType, byte[] Content)
{
    public Guid Id { get; init; } = Ids.Next();
}
