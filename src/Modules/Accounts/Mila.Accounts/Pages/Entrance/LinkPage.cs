using Mila.Accounts.Application.Links;
using Mila.Accounts.Domain;

namespace Mila.Accounts.Pages.Entrance;

/// <summary>What a link in a mail opens. Only the page's button uses the link up.</summary>
internal abstract class LinkPage(params TicketPurpose[] purposes) : EntrancePage
{
    public Ticket Ticket { get; private set; } = null!;

    protected override async Task LoadAsync() =>
        Ticket = await AskAsync(new CheckLink(Token, purposes)) ?? throw new RuleViolationException(Ticket.Spent);
}
