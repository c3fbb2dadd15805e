using Microsoft.EntityFrameworkCore;
using Mila.Audit.Infrastructure;
using Mila.SharedKernel.History;

namespace Mila.Audit.Application;

internal sealed class HistoryOfUsers(AuditDbContext database) : IHistoryOfUsers
{
    public Task<Guid?> ActingAsAsync(string address, DateTimeOffset at, CancellationToken cancellation) => database.Entries
        .Where(entry => entry.Actor == address && entry.ActorId != null)
        .OrderBy(entry => entry.At > at ? entry.At - at : at - entry.At)
        .Select(entry => entry.ActorId)
        .FirstOrDefaultAsync(cancellation);

    // The deletion and the unlinking that it causes are written by one command, so they are neighbours in the log.
    public async Task<IReadOnlyDictionary<Guid, Guid>> MembersOfDeletedUsersAsync(CancellationToken cancellation)
    {
        var entries = await database.Entries.AsNoTracking()
            .Where(entry => entry.SubjectId != null && (entry.English == "User deleted" || entry.English == "Link to the user removed"))
            .OrderBy(entry => entry.Id)
            .ToListAsync(cancellation);
        return entries.Zip(entries.Skip(1))
            .Where(pair => pair is { First.English: "User deleted", Second.English: not "User deleted" })
            .Where(pair => pair.First.Actor == pair.Second.Actor && pair.Second.At - pair.First.At < TimeSpan.FromSeconds(1))
            .ToDictionary(pair => pair.First.SubjectId!.Value, pair => pair.Second.SubjectId!.Value);
    }
}
