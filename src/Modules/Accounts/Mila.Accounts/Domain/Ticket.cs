namespace Mila.Accounts.Domain;

/// <summary>A secret that works once and for a while: a link in a mail, or a step of signing in that a browser has passed.</summary>
internal sealed record Ticket(string TokenHash, TicketPurpose Purpose, DateTimeOffset ExpiresAt)
{
    public static Error Spent { get; } = Error.Conflict(
        "link_spent", Phrase.Of("This link has expired or has already been used. Please ask for a new one."));

    public static Error TimedOut { get; } = Error.Conflict("timed_out", Phrase.Of("This took too long. Please start again."));

    public Guid? UserId { get; init; }

    /// <summary>The address that the link was mailed to, and so proves.</summary>
    public string? Email { get; init; }

    /// <summary>The member whom an invitation is for.</summary>
    public Guid? Reference { get; init; }

    /// <summary>An outside identity or a passkey's challenge, as JSON.</summary>
    public string? Payload { get; init; }
}

internal enum TicketPurpose
{
    Reset,
    Invitation,
    Registration,
    Confirmation,
    MagicLink,

    /// <summary>The first factor was right, and the second is still owed.</summary>
    SecondStep,

    /// <summary>A provider has vouched for an identity that belongs to no user yet.</summary>
    UnlinkedIdentity,
    PasskeyChallenge,
}
