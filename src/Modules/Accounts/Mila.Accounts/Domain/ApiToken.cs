using Mila.Accounts.Contracts;

namespace Mila.Accounts.Domain;

/// <summary>Lets a script act as a user, with whatever role that user has at the time.</summary>
internal sealed class ApiToken : Aggregate
{
    public const string Prefix = "mila_";

    private ApiToken()
    {
    }

    public Guid Id { get; private init; } = Guid.CreateVersion7();

    public Guid UserId { get; private init; }

    public string TokenHash { get; private init; } = "";

    public DateTimeOffset IssuedAt { get; private init; }

    public static ApiToken Issue(Guid userId, SecretToken token, DateTimeOffset now)
    {
        var issued = new ApiToken { UserId = userId, TokenHash = token.Hash, IssuedAt = now };
        issued.Raise(new ApiTokenIssued(userId, issued.Id));
        return issued;
    }
}
