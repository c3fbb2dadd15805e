using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Domain;

namespace Mila.Accounts.Application.Links;

internal static class InvitationQueries
{
    public static IQueryable<Ticket> OpenInvitations(this IQueryable<Ticket> tickets, DateTimeOffset now) =>
        tickets.AsNoTracking().Where(ticket => ticket.Purpose == TicketPurpose.Invitation && now < ticket.ExpiresAt);

    /// <param name="id">Of a user or a member.</param>
    public static IQueryable<Ticket> InvitationsOf(this IQueryable<Ticket> tickets, Guid id) =>
        tickets.Where(ticket => ticket.Purpose == TicketPurpose.Invitation && (ticket.UserId == id || ticket.Reference == id));
}
