using Mila.Accounts.Contracts;

namespace Mila.Accounts.Domain;

/// <summary>One browser in which a user is signed in. It is kept on the server, so that it can be ended there.</summary>
internal sealed class SignIn : Aggregate
{
    private SignIn()
    {
    }

    public static TimeSpan Lifetime { get; } = TimeSpan.FromDays(14);

    public Guid Id { get; private init; } = Guid.CreateVersion7();

    public Guid UserId { get; private init; }

    public string TokenHash { get; private init; } = "";

    public DateTimeOffset StartedAt { get; private init; }

    public DateTimeOffset ExpiresAt { get; private init; }

    public static SignIn Start(Guid userId, SecretToken token, DateTimeOffset now)
    {
        var signIn = new SignIn { UserId = userId, TokenHash = token.Hash, StartedAt = now, ExpiresAt = now + Lifetime };
        signIn.Raise(new UserSignedIn(userId));
        return signIn;
    }
}
