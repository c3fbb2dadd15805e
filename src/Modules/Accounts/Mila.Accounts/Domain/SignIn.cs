using Mila.Accounts.Contracts;

namespace Mila.Accounts.Domain;

/// <summary>One browser in which a user is signed in. It is kept on the server, so that it can be ended there.</summary>
internal sealed class SignIn : Aggregate
{
    /// <summary>How long a proof of who one is lets one change tokens and second factors.</summary>
    public const int ProofMinutes = 15;

    // Browsers name their ancestors too, so the more special name comes first.
    private static readonly (string Mark, string Name)[] Browsers =
        [("Edg", "Edge"), ("Firefox", "Firefox"), ("FxiOS", "Firefox"), ("Chrome", "Chrome"), ("CriOS", "Chrome"), ("Safari", "Safari")];

    private static readonly string[] Systems = ["Android", "iPhone", "iPad", "Windows", "Mac", "Linux"];

    private SignIn()
    {
    }

    public Guid Id { get; private init; } = Ids.Next();

    public Guid UserId { get; private init; }

    public string TokenHash { get; private init; } = "";

    /// <summary>Such as "Firefox, Windows": enough to recognise it, and no more.</summary>
    public string? Device { get; private init; }

    public DateTimeOffset StartedAt { get; private init; }

    public DateTimeOffset ExpiresAt { get; private init; }

    /// <summary>When the user last entered their password again in this browser.</summary>
    public DateTimeOffset? ConfirmedAt { get; private set; }

    public static SignIn Start(Guid userId, SecretToken token, string userAgent, DateTimeOffset now, TimeSpan lifetime)
    {
        var signIn = new SignIn
        {
            UserId = userId,
            TokenHash = token.Hash,
            Device = DeviceOf(userAgent),
            StartedAt = now,
            ExpiresAt = now + lifetime,
        };
        signIn.Raise(new UserSignedIn(userId));
        return signIn;
    }

    public void Confirm(DateTimeOffset now)
    {
        ConfirmedAt = now;
        Raise(new PasswordConfirmed(UserId));
    }

    /// <param name="needsPassword">If not, having just signed in is proof enough.</param>
    public bool HasRecentProof(bool needsPassword, DateTimeOffset now) =>
        now < (ConfirmedAt ?? (needsPassword ? null : StartedAt))?.AddMinutes(ProofMinutes);

    private static string? DeviceOf(string userAgent)
    {
        string?[] parts = [Array.Find(Browsers, browser => userAgent.Contains(browser.Mark)).Name, Array.Find(Systems, userAgent.Contains)];
        return TypedText.Line(string.Join(", ", parts.OfType<string>()));
    }
}

internal sealed record PasswordConfirmed(Guid UserId) : IDomainEvent;
