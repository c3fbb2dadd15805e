using System.IO.Compression;
using System.Runtime.InteropServices;

namespace Mila.SharedKernel.Operations.Storage.Embedded;

/// <summary>The PostgreSQL that ships with Mila, if build/Postgres.targets could make its archive.</summary>
internal static class Distribution
{
    private const string ReleaseFile = "release";

    private const UnixFileMode RunnableByAll = PrivateFiles.OwnerOnlyFolder
        | UnixFileMode.GroupRead | UnixFileMode.GroupExecute | UnixFileMode.OtherRead | UnixFileMode.OtherExecute;

    private static readonly string Archive = Path.Combine(
        AppContext.BaseDirectory, $"postgres-linux-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}.zip");

    public static string? MajorVersion => ShippedRelease()?.Split('.')[0];

    /// <summary>The version and platform of an unpacked copy; null if there is none.</summary>
    public static string? ReleaseIn(string folder) =>
        File.Exists(Path.Combine(folder, ReleaseFile)) ? File.ReadAllText(Path.Combine(folder, ReleaseFile)).Trim() : null;

    /// <summary>Unpacks the shipped release if it is of this major version. A cluster of another one keeps the copy it has.</summary>
    public static void Install(string majorVersion, string folder)
    {
        if (ShippedRelease() is { } shipped
            && shipped.StartsWith($"{majorVersion}.", StringComparison.Ordinal)
            && ReleaseIn(folder) != shipped)
        {
            Unpack(folder);
        }

        // Neither a new nor a copied folder has the run bits. The server gets them last, so that it marks the job as done.
        var server = Path.Combine(folder, "bin", "postgres");
        if (!OperatingSystem.IsWindows() && File.Exists(server) && File.GetUnixFileMode(server) != RunnableByAll)
        {
            var paths = Directory.GetFileSystemEntries(folder, "*", SearchOption.AllDirectories).Append(folder);
            foreach (var path in paths.OrderBy(path => path == server))
            {
                File.SetUnixFileMode(path, RunnableByAll);
            }
        }
    }

    private static void Unpack(string folder)
    {
        if (Directory.Exists(folder))
        {
            File.Delete(Path.Combine(folder, ReleaseFile));
            Directory.Delete(folder, recursive: true);
        }

        // The release file comes last, so that an interrupted attempt is made again.
        using var archive = OpenArchive();
        foreach (var entry in archive.Entries.Where(entry => entry.Name != "").OrderBy(entry => entry.FullName == ReleaseFile))
        {
            var path = Path.Combine(folder, entry.FullName);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            entry.ExtractToFile(path);
        }
    }

    private static string? ShippedRelease()
    {
        if (!OperatingSystem.IsLinux() || !File.Exists(Archive))
        {
            return null;
        }

        using var archive = OpenArchive();
        using var release = new StreamReader(archive.GetEntry(ReleaseFile)!.Open());
        return release.ReadLine();
    }

    private static ZipArchive OpenArchive()
    {
        try
        {
            return ZipFile.OpenRead(Archive);
        }
        catch (InvalidDataException exception)
        {
            throw new EnvironmentException(
                $"{Archive} is damaged. Install Mila again, or set DATABASE_URL to a PostgreSQL server.", exception);
        }
    }
}
