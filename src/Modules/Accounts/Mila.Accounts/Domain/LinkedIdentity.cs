using Mila.Accounts.Contracts;

namespace Mila.Accounts.Domain;

/// <summary>Who a provider says someone is. Issuer and subject name the person; the address may change.</summary>
internal sealed record OutsideIdentity(string Issuer, string Subject, string? Email, bool IsEmailVerified)
{
    /// <summary>Null if the provider has no say in who is an admin.</summary>
    public bool? IsInAdminGroup { get; init; }

    public bool LacksGroupsClaim { get; init; }
}

/// <summary>An outside identity with which a user signs in.</summary>
internal sealed class LinkedIdentity : Aggregate
{
    private LinkedIdentity()
    {
    }

    public Guid Id { get; private init; } = Ids.Next();

    public Guid UserId { get; private init; }

    public string Provider { get; private init; } = "";

    public string Issuer { get; private init; } = "";

    public string Subject { get; private init; } = "";

    /// <summary>The address that the provider had when Mila last took it from there.</summary>
    public string? Email { get; set; }

    public static LinkedIdentity Link(Guid userId, string provider, OutsideIdentity identity)
    {
        var linked = new LinkedIdentity
        {
            UserId = userId,
            Provider = provider,
            Issuer = identity.Issuer,
            Subject = identity.Subject,
            Email = identity.Email,
        };
        linked.Raise(new CredentialChanged(userId, Credential.OutsideIdentity));
        linked.Hear(identity);
        return linked;
    }

    public void Hear(OutsideIdentity identity)
    {
        if (identity.IsInAdminGroup is { } isInGroup)
        {
            Raise(new AdminGroupReported(UserId, isInGroup));
        }
    }

    public void Unlink() => Raise(new CredentialChanged(UserId, Credential.OutsideIdentity, IsRemoved: true));
}
