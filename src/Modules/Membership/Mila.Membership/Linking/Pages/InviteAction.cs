using Mila.Accounts.Contracts;

namespace Mila.Membership.Linking.Pages;

internal sealed class InviteAction : ISelectionAction
{
    public SelectionAction Action => new(70, Phrase.Of("Invite"), "/members/invite", "user-plus", AccountPermissions.ManageUsers);
}
