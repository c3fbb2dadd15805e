using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Operations.Backups;
using Mila.SharedKernel.Operations.Storage;
using Npgsql;

namespace Mila.SharedKernel.Operations.Doctor;

internal sealed class KernelCheckup(
    NpgsqlDataSource dataSource, DatabaseLease database, DataFolder data, BackupFolder backups, BaseUrl baseUrl, TimeProvider time)
    : ICheckup
{
    private const long ScarceMegabytes = 500;
    private const long CriticalMegabytes = 50;

    public async Task<IReadOnlyList<Finding>> ExamineAsync(CancellationToken cancellation)
    {
        await using var connection = await dataSource.OpenConnectionAsync(cancellation);
        return
        [
            new(Tone.Success, Phrase.Of("Mila {0}: the tables are up to date and the secret key fits them.", Manifest.PresentRelease)),
            new(Tone.Success, database.IsEmbedded
                ? Phrase.Of("The embedded PostgreSQL {0} answers.", connection.PostgreSqlVersion)
                : Phrase.Of("PostgreSQL {0} on {1} answers.", connection.PostgreSqlVersion, connection.Host)),
            .. Directory.Exists(data.Path) ? [FreeSpace()] : Array.Empty<Finding>(),
            NewestBackup(),
            baseUrl.IsConfigured
                ? new(Tone.Success, Phrase.Of("Links lead to {0}.", baseUrl.Value))
                : new(Tone.Warning, Phrase.Of("MILA_BASE_URL is not set, so links in mails work only on this computer.")),
        ];
    }

    private Finding FreeSpace()
    {
        var free = new DriveInfo(data.Path).AvailableFreeSpace >> 20;
        var tone = free switch
        {
            < CriticalMegabytes => Tone.Danger,
            < ScarceMegabytes => Tone.Warning,
            _ => Tone.Success,
        };
        return new(tone, Phrase.Of("The data folder {0} has {1:N0} MB free.", data.Path, free));
    }

    private Finding NewestBackup() => backups.List(BackupFolder.Nightly).FirstOrDefault() is { } newest
        ? new(
            time.GetUtcNow().UtcDateTime - newest.LastWriteTimeUtc > TimeSpan.FromDays(2) ? Tone.Warning : Tone.Success,
            Phrase.Of("The newest nightly backup is {0}.", newest.FullName))
        : new(Tone.Warning, Phrase.Of("There is no nightly backup in {0} yet.", backups.Location));
}
