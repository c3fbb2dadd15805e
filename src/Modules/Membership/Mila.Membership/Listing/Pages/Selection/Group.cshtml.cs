using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Groups;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Listing.Pages.Selection;

internal sealed class GroupModel : MilaPage
{
    public override Permission Permission => MemberPermissions.ManageGroups;

    [FromQuery(Name = "selection")]
    public Guid SelectionId { get; set; }

    [BindProperty]
    public Guid GroupId { get; set; }

    public MemberSelection Selection { get; private set; } = null!;

    public IReadOnlyList<GroupRecord> Groups { get; private set; } = [];

    public async Task<IActionResult> OnPostAsync(bool belong)
    {
        var selection = await AskAsync(new GetSelection(SelectionId));
        var question = new Question(Phrase.Of("Change who is in the group?"), Phrase.Of("Save"));
        return await ConfirmAsync(
            question, new ChangeGroupMembers(GroupId, selection.MemberIds, belong), selection.ListUrl, Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync() =>
        (Selection, Groups) = (await AskAsync(new GetSelection(SelectionId)), await AskAsync(new ListGroups()));
}
