using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Mailings.Application;
using Mila.Membership.Mailings.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Mailings.Pages;

/// <summary>Only a post unsubscribes, so a mail scanner does not. A mail program posts with the link as its only proof.</summary>
[IgnoreAntiforgeryToken]
internal sealed class UnsubscribeModel : MilaPage
{
    public override Permission Permission => MailingPermissions.Unsubscribe;

    /// <summary>Null until it has been chosen.</summary>
    public bool? WantsNews { get; private set; }

    // RFC 8058 forbids a redirect.
    public Task<IActionResult> OnPostAsync([FromQuery] string? token, [FromForm] bool again) =>
        SubmitAsync(new ChooseNewsByLink(token, again), _ =>
        {
            WantsNews = again;
            return Page();
        });
}
