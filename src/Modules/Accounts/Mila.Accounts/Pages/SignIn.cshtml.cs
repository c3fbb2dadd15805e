using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Contracts;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Accounts.Pages;

internal sealed class SignInModel(IEnumerable<ISignInNotice> notices) : MilaPage
{
    public override Permission Permission => AccountPermissions.SignIn;

    [BindProperty]
    public string? Email { get; set; }

    [BindProperty]
    public string? Password { get; set; }

    public List<Phrase> Notices { get; } = [];

    private string Destination => ReturnUrl.LocalOr(Request.Query["return_url"], "/");

    public IActionResult OnGet() => Actor.Kind == ActorKind.User ? LocalRedirect(Destination) : Page();

    public async Task<IActionResult> OnPostAsync()
    {
        var check = await SendAsync(new CheckPassword(Email, Password));
        if (check.Failed)
        {
            return Refuse(check.Errors);
        }

        if (check.Value is not { } account)
        {
            return Refuse(Error.Invalid(null, "wrong_credentials", Phrase.Of("The e-mail address or the password is wrong.")));
        }

        await HttpContext.SignInAsync(account.ToPrincipal());
        return LocalRedirect(Destination);
    }

    protected override async Task LoadAsync()
    {
        foreach (var source in notices)
        {
            if (await source.LoadAsync(Cancellation) is { } notice)
            {
                Notices.Add(notice);
            }
        }
    }
}
