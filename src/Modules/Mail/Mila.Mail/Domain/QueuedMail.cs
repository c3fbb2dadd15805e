using Mila.Mail.Contracts;

namespace Mila.Mail.Domain;

/// <summary>A mail from the moment it is caused until long after it has been sent or given up.</summary>
internal sealed class QueuedMail
{
    /// <summary>About three days' worth.</summary>
    public const int MaxAttempts = 78;

    public const int LongestPauseMinutes = 60;

    public Guid Id { get; private init; } = Ids.Next();

    public required string Recipient { get; init; }

    public string? RecipientName { get; init; }

    public required string Subject { get; init; }

    /// <summary>Sealed if the mail holds a sign-in link, as is <see cref="Html"/>.</summary>
    public required string Text { get; init; }

    public required string Html { get; init; }

    public Guid[] AttachmentIds { get; init; } = [];

    public MailKind Kind { get; init; }

    public Guid? MemberId { get; init; }

    public Guid? UserId { get; init; }

    /// <summary>With <see cref="MentionedAs"/>: other people whom it names.</summary>
    public Guid[] MentionedIds { get; init; } = [];

    public string[] MentionedAs { get; init; } = [];

    public Guid? Reference { get; init; }

    public string? UnsubscribeUrl { get; init; }

    public string? ReplyTo { get; init; }

    public Guid? ReplyToUserId { get; init; }

    public DateTimeOffset QueuedAt { get; init; }

    public MailStatus Status { get; private set; }

    public int Attempts { get; private set; }

    public DateTimeOffset? LastAttemptAt { get; private set; }

    /// <summary>Null for as soon as possible.</summary>
    public DateTimeOffset? NextAttemptAt { get; private set; }

    public MailFault? Fault { get; private set; }

    /// <summary>The server's own words for the last fault.</summary>
    public string? FaultDetail { get; private set; }

    /// <param name="failure">Null if the server has accepted the mail.</param>
    public void RecordAttempt(DeliveryFailure? failure, DateTimeOffset now)
    {
        (Attempts, LastAttemptAt, Fault, FaultDetail) = (Attempts + 1, now, failure?.Fault, failure?.Detail);
        Status = failure?.FailureKind switch
        {
            null => MailStatus.Sent,
            FailureKind.Permanent => MailStatus.Failed,
            FailureKind.Temporary when Attempts >= MaxAttempts => MailStatus.Failed,
            _ => MailStatus.Waiting,
        };
        NextAttemptAt = Status == MailStatus.Waiting ? now.AddMinutes(Math.Min(Math.Pow(2, Attempts - 1), LongestPauseMinutes)) : null;
    }

    public void WaitFor(QueuedMail other) => NextAttemptAt = other.NextAttemptAt;
}

/// <summary>In the order in which mail is delivered, and stored as that number.</summary>
internal enum MailKind
{
    SignInLink,
    Single,
    Bulk,
}
