using Microsoft.AspNetCore.Mvc;
using Mila.Authorization.Application;
using Mila.Authorization.Application.Roles;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Authorization.Pages.Roles;

internal sealed class EditModel : RecordPage
{
    public override Permission Permission => RolePermissions.Manage;

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public string? Description { get; set; }

    [BindProperty]
    public string? PermissionSet { get; set; }

    public RoleRow? Stored { get; private set; }

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(new SaveRole(Id, Name, Description, PermissionSet), "/roles", Phrase.Of("Saved."));

    public Task<IActionResult> OnPostDeleteAsync() => ConfirmAsync(
        new(Phrase.Of("Delete this role?"), Phrase.Of("Delete role")) { IsDestructive = true },
        new DeleteRole(Id.GetValueOrDefault()),
        "/roles",
        Phrase.Of("The role is deleted."));

    protected override async Task LoadAsync()
    {
        Stored = Id is null
            ? null
            : (await AskAsync(new ListRoles())).SingleOrDefault(role => role.Id == Id)
                ?? throw new RuleViolationException(RoleErrors.NotFound);
        if (!IsFormPosted)
        {
            (Name, Description, PermissionSet) = (Stored?.Name, Stored?.Description, Stored?.PermissionSet.WireName());
        }
    }
}
