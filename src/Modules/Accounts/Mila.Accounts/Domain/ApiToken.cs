using Mila.Accounts.Contracts;

namespace Mila.Accounts.Domain;

/// <summary>Lets a script act as a user, with whatever role that user has at the time.</summary>
internal sealed class ApiToken : Aggregate
{
    public const string Prefix = "mila_";
    public const int MaxNameLength = 100;

    private ApiToken()
    {
    }

    public Guid Id { get; private init; } = Ids.Next();

    public Guid UserId { get; private init; }

    public string TokenHash { get; private init; } = "";

    public string? Name { get; private init; }

    public bool IsReadOnly { get; private init; }

    public DateTimeOffset IssuedAt { get; private init; }

    public DateTimeOffset? ExpiresAt { get; private init; }

    public static ApiToken Issue(
        Guid userId, SecretToken token, string? name, bool isReadOnly, DateTimeOffset now, DateTimeOffset? expiresAt)
    {
        var issued = new ApiToken
        {
            UserId = userId,
            TokenHash = token.Hash,
            Name = name,
            IsReadOnly = isReadOnly,
            IssuedAt = now,
            ExpiresAt = expiresAt,
        };
        issued.Raise(new ApiTokenIssued(userId, issued.Id));
        return issued;
    }

    public void Revoke() => Raise(new ApiTokenRevoked(UserId, Id));
}
