using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Links;
using Mila.Accounts.Application.SecondFactors;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Pages.Profile;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Accounts.Pages.Users;

internal sealed class EditModel(IEnumerable<IUserField> fields, CarriedPassword carried) : RecordPage
{
    public override Permission Permission => AccountPermissions.ManageUsers;

    [BindProperty]
    public string? Email { get; set; }

    public UserStanding? Details { get; private set; }

    public List<Fragment> Parts { get; } = [];

    private Guid UserId => Id.GetValueOrDefault();

    private Dictionary<string, string> Typed =>
        IsFormPosted
            ? Request.Form
                .Where(each => !CarriedPassword.IsPassword(each.Key))
                .ToDictionary(each => each.Key, each => $"{each.Value}")
            : [];

    public async Task<IActionResult> OnPostAsync(string? password, string? repeatedPassword, bool invite)
    {
        var chosen = (password ?? repeatedPassword) is null ? carried.OpenIn(Request) : new(password, repeatedPassword);
        Guid? saved = null;
        var answer = await ConfirmAsync(
            new(Phrase.Of("Save this user?"), Phrase.Of("Save")), new SaveUser(Id, Email, chosen, Typed), id =>
            {
                saved = id;
                return Done($"/users/{id}", Phrase.Of("Saved."));
            });
        if (saved is null && chosen is not null)
        {
            carried.SealIn(Request, chosen);
        }

        return invite && saved is { } userId && !(await SendAsync(new InviteUser(userId))).Failed
            ? Done($"/users/{userId}", Phrase.Of("The invitation is on its way."))
            : answer;
    }

    public Task<IActionResult> OnPostWithdrawInvitationAsync() =>
        SubmitAsync(new WithdrawInvitation(UserId), Request.Path, Phrase.Of("The invitation is withdrawn."));

    public Task<IActionResult> OnPostLiftLockoutAsync() =>
        SubmitAsync(new LiftLockout(UserId), Request.Path, Phrase.Of("The lock-out is lifted."));

    public Task<IActionResult> OnPostInviteAsync() =>
        SubmitAsync(new InviteUser(UserId), Request.Path, Phrase.Of("The invitation is on its way."));

    public Task<IActionResult> OnPostDisableAsync() =>
        SubmitAsync(new DisableUser(UserId), Request.Path, Phrase.Of("The user is disabled."));

    public Task<IActionResult> OnPostEnableAsync() =>
        SubmitAsync(new DisableUser(UserId, IsDisabled: false), Request.Path, Phrase.Of("The user can sign in again."));

    public Task<IActionResult> OnPostClearSecondFactorsAsync() => HttpContext.WithProofAsync(() => ConfirmAsync(
        new(
            Phrase.Of("Remove this user’s second factors?"),
            Phrase.Of("Remove second factors"),
            Phrase.Of("Make sure that it is really they who asked."))
        {
            IsDestructive = true,
        },
        new ClearSecondFactors(UserId),
        Request.Path,
        Phrase.Of("Saved.")));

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
        Details = Id is null ? null : await AskAsync(new GetUserStanding(UserId));
        Email = IsFormPosted ? Email : Details?.Account.Email;
        foreach (var each in fields.OrderBy(each => each.Order))
        {
            Parts.Add(await each.LoadAsync(Id, Typed, Cancellation));
        }
    }
}
