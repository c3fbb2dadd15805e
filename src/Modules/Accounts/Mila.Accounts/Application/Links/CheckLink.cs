using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Links;

/// <summary>Gives the link's ticket, or null if it no longer works. It uses nothing up, so a mail scanner does no harm.</summary>
internal sealed record CheckLink(string? Token, params TicketPurpose[] Purposes) : IQuery<Ticket?>
{
    public Permission Permission => AccountPermissions.SignIn;

    public override string ToString() => nameof(CheckLink);
}

internal sealed class CheckLinkHandler(Tickets tickets) : IHandler<CheckLink, Ticket?>
{
    public async Task<Result<Ticket?>> Handle(CheckLink request, CancellationToken cancellationToken) =>
        await tickets.FindAsync(request.Token, request.Purposes, cancellationToken);
}
