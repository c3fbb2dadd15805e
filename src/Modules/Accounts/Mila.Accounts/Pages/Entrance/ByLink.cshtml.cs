using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Links;
using Mila.Accounts.Domain;

namespace Mila.Accounts.Pages.Entrance;

internal sealed class ByLinkModel() : LinkPage(TicketPurpose.MagicLink)
{
    public Task<IActionResult> OnPostAsync() => EnterAsync(new UseMagicLink(Token));
}
