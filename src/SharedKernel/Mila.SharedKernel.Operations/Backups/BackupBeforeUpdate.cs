using System.Globalization;
using System.Security.Cryptography;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Operations.Storage;

namespace Mila.SharedKernel.Operations.Backups;

/// <summary>Nobody else backs up the embedded database, so Mila does before it changes the tables. A failure stops the update.</summary>
internal sealed class BackupBeforeUpdate(
    DatabaseLease database, BackupWriter writer, BackupFolder folder, SettingsStore settings, TimeProvider time) : IBeforeUpdate
{
    public async Task RunAsync(CancellationToken cancellation)
    {
        if (database.IsEmbedded)
        {
            await settings.EnsureLoadedAsync(cancellation);
            var stamp = time.GetUtcNow().ToString("yyyy-MM-dd-HHmmss", CultureInfo.InvariantCulture);
            try
            {
                await writer.WriteFileAsync(folder.PathFor(BackupFolder.BeforeUpdate, stamp), cancellation);
            }
            catch (AuthenticationTagMismatchException exception)
            {
                throw new EnvironmentException(
                    "The passphrase for backups was stored under another MILA_SECRET_KEY. Put that key in place; nothing was changed.",
                    exception);
            }
        }
    }
}
