using System.Globalization;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Operations.Storage;

namespace Mila.SharedKernel.Operations.Backups;

/// <summary>Nobody else backs up the embedded database, so Mila does before it changes the tables. A failure stops the update.</summary>
internal sealed class BackupBeforeUpdate(DatabaseLease database, BackupWriter writer, BackupFolder folder, TimeProvider time)
    : IBeforeUpdate
{
    public async Task RunAsync(CancellationToken cancellation)
    {
        if (database.IsEmbedded)
        {
            var stamp = time.GetUtcNow().ToString("yyyy-MM-dd-HHmmss", CultureInfo.InvariantCulture);
            await writer.WriteFileAsync(folder.PathFor(BackupFolder.BeforeUpdate, stamp), cancellation);
        }
    }
}
