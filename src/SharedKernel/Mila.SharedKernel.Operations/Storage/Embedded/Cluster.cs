using static System.IO.Path;

namespace Mila.SharedKernel.Operations.Storage.Embedded;

/// <summary>The embedded database's files. Whoever changes them holds the control lock.</summary>
internal sealed class Cluster(DataFolder folder)
{
    public const string Role = "mila";
    public const string Database = "mila";

    private const string DraftPrefix = "draft-";

    private readonly string _home = PrivateFiles.CreateFolder(folder.Entry("database"));

    public string Path => Combine(_home, "cluster");

    /// <summary>Held by the one process that creates, starts, joins or stops the server.</summary>
    public string ControlLock => Combine(_home, "control.lock");

    /// <summary>Shared by all processes that use the server.</summary>
    public string UsersLock => Combine(_home, "users.lock");

    public string Password => PrivateFiles.ReadOrCreateSecret(PasswordFile);

    private string PasswordFile => Combine(_home, "password");

    private string MajorVersion => File.Exists(Combine(Path, "PG_VERSION"))
        ? File.ReadAllText(Combine(Path, "PG_VERSION")).Trim()
        : throw new EnvironmentException($"The database in {Path} is damaged: PG_VERSION is missing. Restore it from a backup.");

    /// <summary>The cluster gets its name only when it is complete, so an interrupted attempt is never taken for one.</summary>
    public async Task CreateIfMissingAsync(CancellationToken cancellation)
    {
        Array.ForEach(Directory.GetDirectories(_home, $"{DraftPrefix}*"), RemoveDraft);
        if (Directory.Exists(Path))
        {
            return;
        }

        var draft = PrivateFiles.CreateFolder(Combine(_home, DraftPrefix + GetRandomFileName()));
        var programs = await PrepareAsync(draft, Distribution.MajorVersion ?? (await InstalledPostgres.NewestAsync()).MajorVersion);

        var outcome = await programs.RunAsync("initdb", draft, [$"--username={Role}", .. Authentication(), .. ClusterSettings.ForInitdb]);
        if (outcome.Succeeded)
        {
            await File.AppendAllLinesAsync(Combine(draft, "postgresql.conf"), ClusterSettings.ForConfigurationFile, cancellation);
            string[] singleUser = ["--single", "-c", "exit_on_error=on", "postgres"];
            outcome = await programs.RunAsync("postgres", draft, singleUser, input: $"CREATE DATABASE {Database}");
        }

        // Without setsid, Ctrl-C reaches these programs too, and one that it ends early may still report success.
        cancellation.ThrowIfCancellationRequested();
        if (!outcome.Succeeded)
        {
            throw new EnvironmentException($"Mila could not create its database in {_home}:\n{outcome.Output}");
        }

        Directory.Move(draft, Path);
    }

    /// <summary>Readies a cluster that is not running, and its programs, for a start.</summary>
    public Task<Programs> PrepareAsync() => PrepareAsync(Path, MajorVersion);

    public async Task<Programs> FindProgramsAsync() =>
        await Programs.FindAsync(MajorVersion, ProgramsFolder(MajorVersion), await Account.ForAsync(_home));

    private static void RemoveDraft(string draft)
    {
        try
        {
            Directory.Delete(draft, recursive: true);
        }
        catch (IOException)
        {
            // The initdb of a killed Mila is still writing there. It is in nobody's way.
        }
    }

    private async Task<Programs> PrepareAsync(string cluster, string majorVersion)
    {
        var account = await Account.ForAsync(_home);

        // Root leaves another user's files as they are: that user could not replace what root put there.
        if (account is not { OwnsDataFolder: true })
        {
            Distribution.Install(majorVersion, ProgramsFolder(majorVersion));

            // A copied or restored folder has often lost its mode and owner, and PostgreSQL insists on both.
            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(cluster, PrivateFiles.OwnerOnlyFolder);
            }
        }

        if (account is not null)
        {
            await account.TakeOverAsync(cluster);
        }

        return await Programs.FindAsync(majorVersion, ProgramsFolder(majorVersion), account);
    }

    private string ProgramsFolder(string majorVersion) => folder.Entry($"postgres-{majorVersion}");

    private string[] Authentication()
    {
        if (!OperatingSystem.IsWindows())
        {
            return ["--auth-local=trust", "--auth-host=reject"];
        }

        PrivateFiles.ReadOrCreateSecret(PasswordFile);
        return ["--auth=scram-sha-256", $"--pwfile={PasswordFile}"];
    }
}
