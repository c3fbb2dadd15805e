namespace Mila.SharedKernel.Operations.Storage.Embedded;

/// <summary>PostgreSQL's programs, at a place from which the server's user can run them.</summary>
internal sealed class Programs(string folder, Account? account)
{
    private const string Cache = "/var/cache/mila";

    /// <summary>The copy in the data folder, or else the machine's own PostgreSQL of that version.</summary>
    public static async Task<Programs> FindAsync(string majorVersion, string copy, Account? account)
    {
        if (Distribution.ReleaseIn(copy) is null)
        {
            var installed = await InstalledPostgres.FindAsync(majorVersion) ?? throw new EnvironmentException(
                $"The database needs PostgreSQL {majorVersion}, but {copy} is missing "
                + "and neither this Mila nor the machine has that version. "
                + "Restore that folder, install that version, or start the release of Mila that made the database.");
            return new(installed.Folder, account);
        }

        return account is null || (await ChildProcess.RunAsync(account.Run(["test", "-x", PathOf(copy, "postgres")]))).Succeeded
            ? new(copy, account)
            : new(await CopyToCacheAsync(copy, account), account);
    }

    public static string PathOf(string folder, string name) =>
        Path.Combine(folder, "bin", OperatingSystem.IsWindows() ? $"{name}.exe" : name);

    /// <summary>On Linux root opens the folder before it becomes the account, which then needs no way through the folders above.</summary>
    public static string PathToCluster(string cluster) => OperatingSystem.IsLinux() ? "/proc/self/fd/9" : cluster;

    public Task<ProcessResult> RunAsync(string name, string cluster, string[] arguments, string input = "")
    {
        string[] command = [PathOf(folder, name), .. arguments];

        string[] opening = OperatingSystem.IsLinux() ? ["/bin/sh", "-c", """exec 9<. && cd / && exec "$@" """, "sh"] : [];
        return ChildProcess.RunAsync([.. opening, .. account?.Run(command) ?? command], cluster, PathToCluster(cluster), input);
    }

    // PostgreSQL resolves the real path of its programs, so those below a closed folder such as /root must run from elsewhere.
    private static async Task<string> CopyToCacheAsync(string folder, Account account)
    {
        // Every data folder shares the copy, so it must not come from files that an ordinary user can change.
        if (account.OwnsDataFolder)
        {
            throw new EnvironmentException($"{folder} belongs to user {account.UserId}, who cannot run it. Check the folders above it.");
        }

        var copy = Path.Combine(Cache, $"postgres-{Distribution.ReleaseIn(folder)}");
        try
        {
            if (!Directory.Exists(copy))
            {
                await ChildProcess.RequireAsync(["mkdir", "--parents", "--mode=755", Cache]);
                using var turn = await FileLock.TakeAsync(Path.Combine(Cache, "copy.lock"), CancellationToken.None);
                if (!Directory.Exists(copy))
                {
                    await ChildProcess.RequireAsync(["cp", "--archive", "--no-target-directory", folder, $"{copy}.new"]);
                    Directory.Move($"{copy}.new", copy);
                }
            }

            return copy;
        }
        catch (Exception exception) when (exception is EnvironmentException or IOException or UnauthorizedAccessException)
        {
            throw new EnvironmentException(
                $"User {account.UserId}, who runs PostgreSQL for root, cannot reach {folder}, and no copy can be made in {Cache}. "
                + $"Set MILA_DATA_DIR to a place such as /var/lib/mila, or start Mila as an ordinary user.\n{exception.Message}",
                exception);
        }
    }
}
