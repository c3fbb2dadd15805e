using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Profile;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Accounts.Pages.Profile;

internal sealed class GeneralModel : ProfilePage
{
    [BindProperty]
    public string? UserName { get; set; }

    [BindProperty]
    public string? Mobile { get; set; }

    [BindProperty]
    public string? Language { get; set; }

    [BindProperty]
    public string? Email { get; set; }

    public OwedProof Owed { get; private set; }

    public Task<IActionResult> OnPostAsync() => SubmitAsync(new SaveProfile(UserName, Mobile, Language), _ =>
    {
        ReaderLanguage.Remember(HttpContext, Languages.All.FirstOrDefault(language => language.Name == Language));
        return Done("/profile", Phrase.Of("Saved."));
    });

    // Whoever holds the address can choose a new password.
    public Task<IActionResult> OnPostAddressAsync() => HttpContext.WithProofAsync(() =>
        SubmitAsync(new RequestAddressChange(Actor.UserId, Email), holdsAtOnce =>
            Done(
                "/profile",
                holdsAtOnce
                ? Phrase.Of("Saved.")
                : Phrase.Of("Unless another user has the address {0}, a link is on its way there.", Email))));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Owed = await HttpContext.OwedProofAsync();
        Email ??= Me.Account.Email;
        if (!IsFormPosted)
        {
            (UserName, Mobile, Language) = (Me.UserName, Me.Mobile, Me.Language);
        }
    }
}
