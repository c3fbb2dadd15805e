using System.Globalization;
using System.Text.RegularExpressions;

namespace Mila.SharedKernel.Operations.Storage.Embedded;

/// <summary>A PostgreSQL that the machine has, for a Mila that brings none of that version. Only its programs are used.</summary>
internal sealed partial record InstalledPostgres(string Folder, string MajorVersion)
{
    private const int OldestSupported = 15;

    // Debian, Red Hat, Homebrew and the Windows installer keep each version in a folder of its own, off the PATH.
    private static readonly (string Parent, string Pattern)[] Homes =
    [
        ("/usr/lib/postgresql", "*"),
        ("/usr", "pgsql-*"),
        ("/opt/homebrew/opt", "postgresql*"),
        ("/usr/local/opt", "postgresql*"),
        (@"C:\Program Files\PostgreSQL", "*"),
    ];

    public static async Task<InstalledPostgres> NewestAsync() => (await AllAsync()).FirstOrDefault() ?? throw new EnvironmentException(
        $"This Mila was built without a PostgreSQL, and the machine has none of version {OldestSupported} or later. "
        + "Install one (Debian: apt install postgresql), build Mila on Linux with micromamba on the PATH, "
        + "or set DATABASE_URL to a server.");

    public static async Task<InstalledPostgres?> FindAsync(string majorVersion) =>
        (await AllAsync()).FirstOrDefault(installed => installed.MajorVersion == majorVersion);

    private static async Task<IEnumerable<InstalledPostgres>> AllAsync()
    {
        SortedDictionary<int, InstalledPostgres> found = [];
        foreach (var folder in Folders().Distinct().Where(folder => File.Exists(Programs.PathOf(folder, "postgres"))))
        {
            var answer = await ChildProcess.ReadAsync([Programs.PathOf(folder, "postgres"), "--version"]);
            if (int.TryParse(Number().Match(answer).Value, CultureInfo.InvariantCulture, out var major) && major >= OldestSupported)
            {
                found.TryAdd(major, new(folder, major.ToString(CultureInfo.InvariantCulture)));
            }
        }

        return found.Values.Reverse();
    }

    private static IEnumerable<string> Folders() => Homes
        .Where(home => Directory.Exists(home.Parent))
        .SelectMany(home => Directory.GetDirectories(home.Parent, home.Pattern))
        .Concat((Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Where(Path.IsPathFullyQualified)
            .Select(programs => Path.GetFullPath(Path.Combine(programs, ".."))));

    [GeneratedRegex(@"\d+")]
    private static partial Regex Number();
}
