using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Application;

internal sealed class Tickets(AccountsDbContext database, ISettings settings, TimeProvider clock)
{
    public SecretToken Issue(
        TicketPurpose purpose, Guid? userId = null, string? email = null, Guid? reference = null, string? payload = null)
    {
        var token = SecretToken.New();
        database.Tickets.Add(new(token.Hash, purpose, clock.GetUtcNow() + SignInSettings.LifetimeOf(purpose, settings))
        {
            UserId = userId,
            Email = email,
            Reference = reference,
            Payload = payload,
        });
        return token;
    }

    /// <summary>Uses nothing up.</summary>
    public Task<Ticket?> FindAsync(string? token, TicketPurpose[] purposes, CancellationToken cancellation)
    {
        var (hash, now) = (SecretToken.HashOf(token), clock.GetUtcNow());
        return database.Tickets.AsNoTracking().SingleOrDefaultAsync(
            ticket => ticket.TokenHash == hash && now < ticket.ExpiresAt && purposes.Contains(ticket.Purpose), cancellation);
    }

    /// <summary>Of two requests at the same moment, only one deletes the row, and so gets the ticket.</summary>
    public async Task<Ticket?> UseAsync(string? token, TicketPurpose[] purposes, CancellationToken cancellation) =>
        await FindAsync(token, purposes, cancellation) is { } found
        && await database.Tickets.Where(ticket => ticket.TokenHash == found.TokenHash).ExecuteDeleteAsync(cancellation) == 1
            ? found
            : null;

    public Task EndAllOfAsync(Guid userId, CancellationToken cancellation) =>
        database.Tickets.Where(ticket => ticket.UserId == userId).ExecuteDeleteAsync(cancellation);
}
