namespace Mila.Accounts.Contracts;

/// <summary>Mails each person a link that creates their user. It gives how many were invited: an address that has a user is not.</summary>
public sealed record InviteUsers(IReadOnlyList<Invitee> Invitees) : ICommand<int>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

/// <param name="Reference">The member whom the invitation is for. It comes back in <see cref="InvitationAccepted"/>.</param>
public sealed record Invitee(string Email, string Name, Guid Reference);
