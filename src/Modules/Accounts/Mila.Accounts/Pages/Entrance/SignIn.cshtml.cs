using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Contracts;
using Mila.Accounts.Ways;

namespace Mila.Accounts.Pages.Entrance;

internal sealed class SignInModel(IEnumerable<ISignInNotice> notices, SignInWays ways) : PasskeyEntrancePage
{
    [BindProperty]
    public string? Email { get; set; }

    [BindProperty]
    public string? Password { get; set; }

    public List<Phrase> Notices { get; } = [];

    public IReadOnlyList<ISignInWay> Ways => ways.Offered;

    public IActionResult OnGet() => Actor.Kind == ActorKind.User ? LocalRedirect(Destination) : Page();

    public Task<IActionResult> OnPostAsync() =>
        EnterAsync(
            new CheckPassword(Email, Password),
            Error.Invalid(null, "wrong_credentials", Phrase.Of("The e-mail address or the password is wrong.")));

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
