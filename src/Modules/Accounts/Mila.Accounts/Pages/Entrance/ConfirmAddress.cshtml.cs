using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Links;
using Mila.Accounts.Domain;

namespace Mila.Accounts.Pages.Entrance;

internal sealed class ConfirmAddressModel() : LinkPage(TicketPurpose.Confirmation)
{
    public Task<IActionResult> OnPostAsync() => SubmitAsync(
        new ConfirmAddress(Token), Actor.Kind == ActorKind.User ? "/profile" : "/sign-in", Phrase.Of("Your address is confirmed."));
}
