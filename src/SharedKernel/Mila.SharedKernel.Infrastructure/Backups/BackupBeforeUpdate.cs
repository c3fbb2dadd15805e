using System.Globalization;
using Mila.SharedKernel.Infrastructure.Storage;

namespace Mila.SharedKernel.Infrastructure.Backups;

/// <summary>Nobody else backs up the embedded database, so Mila does before it changes the tables. A failure stops the update.</summary>
internal sealed class BackupBeforeUpdate(DatabaseLease database, BackupWriter writer, BackupFolder folder, TimeProvider time)
{
    public async Task MakeAsync(CancellationToken cancellation)
    {
        if (database.IsEmbedded)
        {
            var stamp = time.GetUtcNow().ToString("yyyy-MM-dd-HHmmss", CultureInfo.InvariantCulture);
            await writer.WriteFileAsync(folder.PathFor(BackupFolder.BeforeUpdate, stamp), cancellation);
        }
    }
}
