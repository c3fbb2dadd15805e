using Mila.Accounts.Contracts;

namespace Mila.Accounts.Domain;

/// <summary>Someone who can sign in. A user need not be a member.</summary>
internal sealed class User : Aggregate
{
    private User()
    {
    }

    public Guid Id { get; private init; } = Guid.CreateVersion7();

    public string Email { get; private init; } = "";

    /// <summary>The address without case, which no two users share.</summary>
    public string EmailKey { get; private init; } = "";

    public bool IsConfirmed { get; private init; }

    public string? PasswordHash { get; private set; }

    public DateTimeOffset CreatedAt { get; private init; }

    public static User CreateConfirmed(EmailAddress email, DateTimeOffset now)
    {
        var user = new User { Email = email.Value, EmailKey = email.Key, IsConfirmed = true, CreatedAt = now };
        user.Raise(new UserCreated(user.Id, user.Email));
        return user;
    }

    public void StorePasswordHash(string hash) => PasswordHash = hash;

    public UserAccount ToAccount() => new(Id, Email, IsConfirmed);
}
