namespace Mila.Accounts.Contracts;

/// <summary>Creates a user whose address counts as confirmed, with or without a password.</summary>
public sealed record CreateUser(string? Email, NewPassword? Password) : ICommand<UserAccount>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

/// <summary>An admin's change, which holds at once.</summary>
public sealed record ChangeUserEmail(Guid Id, string? Email) : ICommand
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

public sealed record DeleteUser(Guid Id) : ICommand
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

/// <summary>Anyone but an admin finds only themselves.</summary>
public sealed record GetUser(Guid Id) : IQuery<UserAccount>, IAboutUser
{
    Guid? IAboutUser.UserId => Id;

    public Permission Permission => AccountPermissions.OwnUser;
}

public sealed record GetUsers(IReadOnlyList<Guid> Ids) : IQuery<IReadOnlyList<UserAccount>>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

/// <summary>The user with this address, in whichever letter case; null if there is none.</summary>
public sealed record FindUser(string Email) : IQuery<UserAccount?>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}
