using Microsoft.Extensions.Configuration;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Operations.Storage;
using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Operations.Backups;

/// <summary>Where Mila keeps the backups that it makes by itself: <c>MILA_BACKUP_DIR</c>, or <c>backups</c> in the data folder.</summary>
internal sealed class BackupFolder(IConfiguration environment, DataFolder data, ISettings settings)
{
    public const string Nightly = "nightly";
    public const string BeforeUpdate = "before-update";

    public string Location { get; } = Path.GetFullPath(environment.Value("MILA_BACKUP_DIR") ?? Path.Combine(data.Path, "backups"));

    /// <param name="stamp">Sorts by time.</param>
    public string PathFor(string kind, string stamp) =>
        Path.Combine(PrivateFiles.CreateFolder(Location), $"{kind}-{stamp}{BackupSettings.FileExtension(settings)}");

    /// <summary>Newest first.</summary>
    public IEnumerable<FileInfo> List(string kind) => Find($"{kind}-????-??-??*.zip*").Where(file => file.Extension is ".zip" or ".gpg");

    /// <summary>Also removes the drafts of a process that was killed while it wrote.</summary>
    public void KeepNewest(string kind, int count)
    {
        foreach (var file in List(kind).Skip(count).Concat(Find($"{kind}-*.part")).ToList())
        {
            file.Delete();
        }
    }

    private IEnumerable<FileInfo> Find(string pattern) => Directory.Exists(Location)
        ? new DirectoryInfo(Location).GetFiles(pattern).OrderByDescending(file => file.Name, StringComparer.Ordinal)
        : [];
}
