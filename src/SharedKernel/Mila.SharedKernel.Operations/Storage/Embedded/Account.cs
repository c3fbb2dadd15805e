namespace Mila.SharedKernel.Operations.Storage.Embedded;

/// <summary>The user that PostgreSQL runs as while Mila runs as root, which PostgreSQL refuses.</summary>
internal sealed record Account(string UserId, string GroupId, bool OwnsDataFolder)
{
    private static readonly Account Nobody = new("65534", "65534", OwnsDataFolder: false);

    /// <summary>Null unless Mila is root. A database that an ordinary user made stays theirs after "sudo mila".</summary>
    public static async Task<Account?> ForAsync(string folder)
    {
        if (OperatingSystem.IsWindows() || !Environment.IsPrivilegedProcess)
        {
            return null;
        }

        if (!OperatingSystem.IsLinux())
        {
            throw new EnvironmentException("PostgreSQL does not run as root. Start Mila as an ordinary user.");
        }

        var owner = (await ChildProcess.RequireAsync(["stat", "--dereference", "--format=%u:%g", folder])).Split(':');
        return owner[0] == "0" ? Nobody : new(owner[0], owner[1], OwnsDataFolder: true);
    }

    public string[] Run(string[] command) =>
        ["setpriv", $"--reuid={UserId}", $"--regid={GroupId}", "--clear-groups", "--no-new-privs", .. command];

    public Task TakeOverAsync(string folder) => ChildProcess.RequireAsync(["chown", "--recursive", $"{UserId}:{GroupId}", folder]);
}
