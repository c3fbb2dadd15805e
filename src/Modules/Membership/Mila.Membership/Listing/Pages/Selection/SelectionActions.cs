namespace Mila.Membership.Listing.Pages.Selection;

internal sealed class AddressesAction : ISelectionAction
{
    public SelectionAction Action => new(10, Phrase.Of("E-mail addresses"), "/members/addresses", "at", MemberPermissions.ReadMany);
}

internal sealed class GroupAction : ISelectionAction
{
    public SelectionAction Action => new(30, Phrase.Of("Group"), "/members/group", "users-group", MemberPermissions.ManageGroups);
}

internal sealed class ExitAction : ISelectionAction
{
    public SelectionAction Action => new(50, Phrase.Of("Exit date"), "/members/exit", "door-exit", MemberPermissions.Manage);
}

internal sealed class ExportAction : ISelectionAction
{
    public SelectionAction Action => new(90, Phrase.Of("Export"), "/members/export", "download", MemberPermissions.ReadMany);
}
