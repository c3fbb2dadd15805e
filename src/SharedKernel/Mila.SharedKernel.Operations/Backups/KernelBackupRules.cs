using System.Security.Cryptography;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Secrets;
using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Operations.Backups;

/// <summary>Drops what was sealed under a key that is gone, and names the settings to enter again.</summary>
internal sealed class KernelBackupRules(DatabaseSession session, IEnumerable<ISettingSource> sources, SecretBox box) : IBackupRules
{
    // The age of a backup is no jump of the clock.
    public IEnumerable<string> TransientTables => ["kernel.seen_days"];

    public async Task<IReadOnlyList<Phrase>> AfterRestoreAsync(bool secretsAreLost, CancellationToken cancellation)
    {
        string[] secrets = [.. sources.SelectMany(source => source.Settings).Where(each => each.IsSecret).Select(each => each.Key)];
        if (!secretsAreLost)
        {
            await RefuseDamagedSecretsAsync(secrets, cancellation);
            return [];
        }

        await using var command = await session.CreateCommandAsync(
            """
            WITH keys AS (DELETE FROM kernel.data_protection_keys), lost AS (DELETE FROM kernel.settings WHERE key = ANY($1) RETURNING key)
            SELECT string_agg(key, ', ' ORDER BY key) FROM lost
            """,
            cancellation,
            [secrets]);
        return await command.ExecuteScalarAsync(cancellation) is string lost
            ? [Phrase.Of("The backup was made under another secret key. Enter these settings again: {0}.", lost)]
            : [];
    }

    // Mila would not start on them, and the club that was here would be gone.
    private async Task RefuseDamagedSecretsAsync(string[] secrets, CancellationToken cancellation)
    {
        await using var command = await session.CreateCommandAsync(
            "SELECT name, sealed_xml FROM kernel.data_protection_keys UNION ALL SELECT key, value FROM kernel.settings WHERE key = ANY($1)",
            cancellation,
            [secrets]);
        await using var reader = await command.ExecuteReaderAsync(cancellation);
        while (await reader.ReadAsync(cancellation))
        {
            try
            {
                box.Open(reader.GetString(1));
            }
            catch (Exception exception) when (exception is FormatException or OverflowException or CryptographicException)
            {
                throw BackupFile.Damaged($"{reader.GetString(0)} cannot be decrypted");
            }
        }
    }
}
