namespace Mila.Accounts.Contracts;

/// <summary>Mails each person a link that creates their user. It gives how many were invited: an address that has a user is not.</summary>
public sealed record InviteUsers(IReadOnlyList<Invitee> Invitees) : ICommand<int>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

/// <param name="Reference">The member whom the invitation is for. It comes back in <see cref="InvitationAccepted"/>.</param>
public sealed record Invitee(string Email, string Name, Guid Reference);

/// <summary>The invitations of these members whose links still work.</summary>
public sealed record GetOpenInvitations(IReadOnlyList<Guid> References) : IQuery<IReadOnlyList<OpenInvitation>>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

public sealed record OpenInvitation(Guid Reference, string Email, DateTimeOffset ExpiresAt);

/// <summary>Makes an invitation's link stop working. If there is none, nothing happens.</summary>
/// <param name="Id">Of the invited member or user.</param>
public sealed record WithdrawInvitation(Guid Id) : ICommand
{
    public Permission Permission => AccountPermissions.ManageUsers;

    public WriteLock Lock => WriteLock.None;
}
