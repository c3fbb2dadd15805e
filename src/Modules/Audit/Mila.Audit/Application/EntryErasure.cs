using Microsoft.EntityFrameworkCore;
using Mila.Audit.Infrastructure;

namespace Mila.Audit.Application;

internal static class EntryErasure
{
    /// <summary>What happened and when stays; the values go, and so does their name as the one who acted.</summary>
    public static async Task ForgetAsync(this AuditDbContext database, Guid[] ids, CancellationToken cancellation)
    {
        await database.Entries.Where(entry => ids.Contains(entry.SubjectId!.Value)).ExecuteUpdateAsync(
            set => set.SetProperty(entry => entry.EnglishChanges, (string?)null).SetProperty(entry => entry.GermanChanges, (string?)null),
            cancellation);
        await database.Entries.Where(entry => ids.Contains(entry.ActorId!.Value))
            .ExecuteUpdateAsync(set => set.SetProperty(entry => entry.Actor, "…"), cancellation);
    }
}
