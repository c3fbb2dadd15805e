using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Groups;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Groups;

internal sealed class EditModel : RecordPage
{
    public override Permission Permission => MemberPermissions.ManageGroups;

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public string? Description { get; set; }

    public GroupRecord? Group { get; private set; }

    public IEnumerable<NamedHead> Heads { get; private set; } = [];

    public Task<IActionResult> OnPostAsync() => SubmitAsync(new SaveGroup(Id, new(Name, Description)), "/groups", Phrase.Of("Saved."));

    public Task<IActionResult> OnPostDeleteAsync() =>
        ConfirmAsync(
            new(Phrase.Of("Delete this group?"), Phrase.Of("Delete group"), Phrase.Of("Its members stay in the club."))
            {
                IsDestructive = true,
            },
            new DeleteGroup(Id.GetValueOrDefault()),
            "/groups",
            Phrase.Of("The group is deleted."));

    protected override async Task LoadAsync()
    {
        Group = Id is { } id ? await AskAsync(new GetGroup(id)) : null;
        Heads = Group is null ? [] : (await AskAsync(new ListGroupHeads()))[Group.Id];
        if (!IsFormPosted)
        {
            (Name, Description) = (Group?.Name, Group?.Description);
        }
    }
}
