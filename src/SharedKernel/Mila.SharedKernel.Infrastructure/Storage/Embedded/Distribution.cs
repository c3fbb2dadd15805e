using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace Mila.SharedKernel.Infrastructure.Storage.Embedded;

/// <summary>The PostgreSQL that ships with Mila: an npm package, zipped by build/Postgres.targets.</summary>
internal static class Distribution
{
    private const string ReleaseFile = "release";
    private const string Contents = "native/";

    private const UnixFileMode RunnableByAll = PrivateFiles.OwnerOnlyFolder
        | UnixFileMode.GroupRead | UnixFileMode.GroupExecute | UnixFileMode.OtherRead | UnixFileMode.OtherExecute;

    private static string Platform => (OperatingSystem.IsWindows() ? "windows-" : OperatingSystem.IsMacOS() ? "darwin-" : "linux-")
        + RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();

    public static string ShippedMajorVersion()
    {
        using var archive = OpenArchive();
        return VersionOf(archive).Split('.')[0];
    }

    /// <summary>The version and platform of an installed copy; null if there is none.</summary>
    public static string? ReleaseIn(string folder) =>
        File.Exists(Path.Combine(folder, ReleaseFile)) ? File.ReadAllText(Path.Combine(folder, ReleaseFile)) : null;

    /// <summary>Unpacks the shipped release if it is of this major version. A cluster of another one keeps the copy it has.</summary>
    public static void Install(string majorVersion, string folder)
    {
        using var archive = OpenArchive();
        var shipped = $"{VersionOf(archive)}-{Platform}";
        var installed = ReleaseIn(folder);
        if (!shipped.StartsWith($"{majorVersion}.", StringComparison.Ordinal))
        {
            _ = installed ?? throw new EnvironmentException(
                $"The database needs PostgreSQL {majorVersion}, but {folder} is missing and this Mila brings {shipped}. "
                + "Restore that folder, or start the release of Mila that made the database.");
        }
        else if (installed != shipped)
        {
            Unpack(archive, folder);
            File.WriteAllText(Path.Combine(folder, ReleaseFile), shipped);
        }

        // Neither a new nor a copied folder has the run bits. The server gets them last, so that it marks the job as done.
        var server = Path.Combine(folder, "bin", "postgres");
        if (!OperatingSystem.IsWindows() && File.GetUnixFileMode(server) != RunnableByAll)
        {
            var paths = Directory.GetFileSystemEntries(folder, "*", SearchOption.AllDirectories).Append(folder);
            foreach (var path in paths.OrderBy(path => path == server))
            {
                File.SetUnixFileMode(path, RunnableByAll);
            }
        }
    }

    private static void Unpack(ZipArchive archive, string folder)
    {
        if (Directory.Exists(folder))
        {
            File.Delete(Path.Combine(folder, ReleaseFile));
            Directory.Delete(folder, recursive: true);
        }

        var files = archive.Entries.Where(entry => entry.FullName.StartsWith(Contents, StringComparison.Ordinal) && entry.Name != "");
        foreach (var entry in files)
        {
            var path = Place(entry.FullName);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            using var source = entry.Open();
            using var target = File.Create(path);
            source.CopyTo(target);
        }

        // npm packages cannot hold links, so this one lists them: "target" is the link and "source" what it points to.
        foreach (var link in ReadJson(archive, $"{Contents}pg-symlinks.json").AsArray())
        {
            var path = Place((string)link!["target"]!);
            File.CreateSymbolicLink(path, Path.GetRelativePath(Path.GetDirectoryName(path)!, Place((string)link["source"]!)));
        }

        string Place(string entryName) => Path.Combine(folder, entryName[Contents.Length..]);
    }

    private static ZipArchive OpenArchive()
    {
        var path = Path.Combine(AppContext.BaseDirectory, $"postgres-{Platform}.zip");
        try
        {
            return ZipFile.OpenRead(path);
        }
        catch (Exception exception) when (exception is FileNotFoundException or InvalidDataException)
        {
            throw new EnvironmentException(
                $"{path} is missing or damaged. Install a Mila that was built on {Platform}, or set DATABASE_URL to a PostgreSQL server.",
                exception);
        }
    }

    private static string VersionOf(ZipArchive archive) => (string)ReadJson(archive, "package.json")["version"]!;

    private static JsonNode ReadJson(ZipArchive archive, string name)
    {
        using var stream = archive.GetEntry(name)!.Open();
        return JsonNode.Parse(stream)!;
    }
}
