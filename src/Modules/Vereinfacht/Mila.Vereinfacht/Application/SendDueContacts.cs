using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;
using Mila.Vereinfacht.Domain;
using Mila.Vereinfacht.Infrastructure;
using Npgsql;

namespace Mila.Vereinfacht.Application;

/// <summary>Works through the outbox until it is empty, the minute's requests are used up, or the connection fails.</summary>
internal sealed record SendDueContacts : IProcess<SyncRun>, IIgnoresClockJumps
{
    public Permission Permission => VereinfachtPermissions.Manage;
}

/// <param name="StoppedBy">A fault of the connection, which the next contact would have met too.</param>
internal sealed record SyncRun(SyncException? StoppedBy = null);

internal sealed class SendDueContactsHandler(
    VereinfachtDbContext database, NpgsqlDataSource dataSource, ContactSync sync, ISender sender, ISettings settings, ClubClock clock)
    : IHandler<SendDueContacts, SyncRun>
{
    public async Task<Result<SyncRun>> Handle(SendDueContacts request, CancellationToken cancellationToken)
    {
        if (Connection.In(settings) is not { } connection)
        {
            return new SyncRun();
        }

        // One sender at a time across all processes: two could both find no contact, and both create it.
        await using var holder = await dataSource.OpenConnectionAsync(cancellationToken);
        await using var held = await holder.BeginTransactionAsync(cancellationToken);
        await using var takeLock = new NpgsqlCommand("SELECT pg_advisory_xact_lock(hashtextextended('accounting sync', 0))", holder)
        {
            CommandTimeout = 0,
        };
        await takeLock.ExecuteNonQueryAsync(cancellationToken);

        while (await NextDueAsync(cancellationToken) is { } link)
        {
            if (await SendAsync(connection, link, cancellationToken) is { Fault: not SyncFault.Refused } fault)
            {
                return new SyncRun(fault);
            }
        }

        return new SyncRun();
    }

    private Task<ContactLink?> NextDueAsync(CancellationToken cancellation)
    {
        var now = clock.Now;
        database.ChangeTracker.Clear();
        return database.Links.Where(link => link.DueAt <= now)
            .OrderBy(link => link.DueAt)
            .ThenBy(link => link.MemberId)
            .FirstOrDefaultAsync(cancellation);
    }

    private async Task<SyncException?> SendAsync(Connection connection, ContactLink link, CancellationToken cancellation)
    {
        (SyncException? Fault, DateTimeOffset? Again) outcome = default;
        try
        {
            if ((await sender.Send(new GetMembers([link.MemberId]), cancellation)).Value is [var member])
            {
                await sync.SendAsync(connection, link, ContactData.Of(member.Data), cancellation);
                link.Succeed(clock.Now);
            }
        }
        catch (SyncException fault)
        {
            outcome = (fault, fault.Fault == SyncFault.Busy ? link.DueAt : link.Fail(fault.Fault, fault.Detail, clock.Now));
        }

        await database.SaveChangesAsync(CancellationToken.None);
        await database.Links.Where(stored => stored.MemberId == link.MemberId && stored.Revision == link.Revision)
            .ExecuteUpdateAsync(set => set.SetProperty(stored => stored.DueAt, outcome.Again), CancellationToken.None);
        return outcome.Fault;
    }
}
