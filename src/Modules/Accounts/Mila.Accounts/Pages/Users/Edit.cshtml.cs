using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Links;
using Mila.Accounts.Application.SecondFactors;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Accounts.Pages.Users;

internal sealed class EditModel(IEnumerable<IUserField> fields) : RecordPage
{
    public override Permission Permission => AccountPermissions.ManageUsers;

    [BindProperty]
    public string? Email { get; set; }

    public UserDetails? Details { get; private set; }

    public List<Fragment> Parts { get; } = [];

    private Guid UserId => Id.GetValueOrDefault();

    private Dictionary<string, string> Typed =>
        IsFormPosted
            ? Request.Form
                .Where(each => !each.Key.EndsWith("Password", StringComparison.Ordinal))
                .ToDictionary(each => each.Key, each => $"{each.Value}")
            : [];

    public async Task<IActionResult> OnPostAsync(string? password, string? repeatedPassword, bool invite)
    {
        NewPassword? chosen = (password ?? repeatedPassword) is null ? null : new(password, repeatedPassword);
        var saved = await SendAsync(new SaveUser(Id, Email, chosen, Typed));
        if (saved.Failed)
        {
            return Refuse(saved.Errors);
        }

        var isInvited = invite && !(await SendAsync(new InviteUser(saved.Value))).Failed;
        return Done($"/users/{saved.Value}", isInvited ? Phrase.Of("The invitation is on its way.") : Phrase.Of("Saved."));
    }

    public Task<IActionResult> OnPostInviteAsync() =>
        SubmitAsync(new InviteUser(UserId), Request.Path, Phrase.Of("The invitation is on its way."));

    public Task<IActionResult> OnPostDisableAsync() =>
        SubmitAsync(new DisableUser(UserId), Request.Path, Phrase.Of("The user is disabled."));

    public Task<IActionResult> OnPostEnableAsync() =>
        SubmitAsync(new DisableUser(UserId, IsDisabled: false), Request.Path, Phrase.Of("The user can sign in again."));

    public Task<IActionResult> OnPostClearSecondFactorsAsync() =>
        ConfirmAsync(
            new(
                Phrase.Of("Remove this user’s second factors?"),
                Phrase.Of("Remove second factors"),
                Phrase.Of("Make sure that it is really they who asked."))
            {
                IsDestructive = true,
            },
        new ClearSecondFactors(UserId),
        Request.Path,
        Phrase.Of("Saved."));

    public Task<IActionResult> OnPostDeleteAsync() =>
        ConfirmAsync(
            new(Phrase.Of("Delete this user?"), Phrase.Of("Delete user"), Phrase.Of("A linked member stays in the club."))
            {
                IsDestructive = true,
            },
            new DeleteUser(UserId),
            "/users",
            Phrase.Of("The user is deleted."));

    protected override async Task LoadAsync()
    {
        Details = Id is null ? null : await AskAsync(new GetUserDetails(Id));
        Email = IsFormPosted ? Email : Details?.Account.Email;
        foreach (var each in fields.OrderBy(each => each.Order))
        {
            Parts.Add(await each.LoadAsync(Id, Typed, Cancellation));
        }
    }
}
