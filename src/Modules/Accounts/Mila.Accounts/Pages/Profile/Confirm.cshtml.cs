using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Profile;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Accounts.Pages.Profile;

internal sealed class ConfirmModel : MilaPage
{
    public override Permission Permission => AccountPermissions.OwnUser;

    public ProofForm Form { get; private set; } = null!;

    private string Destination => ReturnUrl.LocalOr(Request.Query["return_url"], "/profile");

    public async Task<IActionResult> OnGetAsync() =>
        await HttpContext.OwedProofAsync() == OwedProof.None ? LocalRedirect(Destination) : Page();

    public async Task<IActionResult> OnPostAsync(string? password) => await SubmitAsync(
        new ConfirmPassword(password, await SignInCookie.TokenHashOfAsync(HttpContext)),
        isRight => isRight
            ? LocalRedirect(Destination)
            : Refuse(Error.Invalid("password", "wrong_credentials", Phrase.Of("The password is wrong."))));

    public async Task<IActionResult> OnPostSignInAgainAsync()
    {
        await HttpContext.SignOutAsync();
        return LocalRedirect($"/sign-in?return_url={Uri.EscapeDataString(Destination)}");
    }

    protected override async Task LoadAsync() => Form = new(await HttpContext.OwedProofAsync(), Destination);
}
