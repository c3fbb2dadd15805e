using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Links;
using Mila.Accounts.Application.SigningIn;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Pages.Entrance;

internal sealed class AskForLinkModel(ISettings settings) : EntrancePage
{
    public static Phrase Sent { get; } = Phrase.Of("If Mila can send a link there, it is on its way. Please look in your mailbox.");

    public WantedLink Wanted => (RouteData.Values["wanted"] as string)?.ToLowerInvariant() switch
    {
        "register" => WantedLink.Registration,
        "magic-link" => WantedLink.MagicLink,
        _ => WantedLink.Reset,
    };

    [BindProperty]
    public string? Email { get; set; }

    public Task<IActionResult> OnPostAsync() => SubmitAsync(new RequestLink(Wanted, Email, Destination), WithDestination("/sign-in"), Sent);

    protected override Task LoadAsync() =>
        Wanted.IsOffered(settings) ? Task.CompletedTask : throw new RuleViolationException(Error.NotFound(SignInGuard.WayIsOff.Message));
}
