using Mila.Accounts.Contracts;

namespace Mila.Accounts.Domain;

/// <summary>The public half of a key that a user's device holds.</summary>
internal sealed class Passkey : Aggregate
{
    public const int MaxNameLength = 100;

    private Passkey()
    {
    }

    public Guid Id { get; private init; } = Ids.Next();

    public Guid UserId { get; private init; }

    public string Name { get; private init; } = "";

    public byte[] CredentialId { get; private init; } = [];

    /// <summary>ASP.NET Core Identity's record of the key, as JSON. Each use moves its counter on.</summary>
    public string Record { get; private set; } = "";

    public DateTimeOffset AddedAt { get; private init; }

    public static Passkey Add(Guid userId, string name, byte[] credentialId, string record, DateTimeOffset now)
    {
        var passkey = new Passkey { UserId = userId, Name = name, CredentialId = credentialId, Record = record, AddedAt = now };
        passkey.Raise(new CredentialChanged(userId, Credential.Passkey));
        return passkey;
    }

    public void NoteUse(string record) => Record = record;

    public void Remove() => Raise(new CredentialChanged(UserId, Credential.Passkey, IsRemoved: true));
}
