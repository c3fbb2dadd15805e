using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>The auditor's ticks. They are possible in a closed year.</summary>
internal sealed record TickEntries(IReadOnlyList<Guid> Ticked, IReadOnlyList<Guid> Unticked) : ICommand
{
    public Permission Permission => BookPermissions.Check;
}

internal sealed class TickEntriesHandler(BookkeepingDbContext database, BookStore store) : IHandler<TickEntries>
{
    public async Task<Result<Unit>> Handle(TickEntries request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        Guid[] ids = [.. request.Ticked, .. request.Unticked];
        foreach (var entry in await database.EntriesWithParts.Where(entry => ids.Contains(entry.Id)).ToListAsync(cancellationToken))
        {
            entry.Tick(request.Ticked.Contains(entry.Id) ? calendar.Today : null);
        }

        return Result.Done;
    }
}
