using Microsoft.Extensions.Configuration;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.SharedKernel.Operations.Storage;

/// <summary>Where Mila keeps the embedded database and a generated secret key.</summary>
public sealed record DataFolder(string Path)
{
    public static DataFolder Locate(IConfiguration environment) =>
        new(System.IO.Path.GetFullPath(environment.Value("MILA_DATA_DIR") ?? DefaultPath()));

    /// <summary>The path of an entry in this folder. Makes the folder if it is missing; one that exists keeps its permissions.</summary>
    internal string Entry(string name)
    {
        // Root lends PostgreSQL's programs in here to an unprivileged user, who may pass through but not look around.
        var passage = Environment.IsPrivilegedProcess ? UnixFileMode.GroupExecute | UnixFileMode.OtherExecute : UnixFileMode.None;
        return System.IO.Path.Combine(PrivateFiles.CreateFolder(Path, passage), name);
    }

    internal EnvironmentException Unusable(Exception cause) => new(
        $"Mila cannot use its data folder {Path}: {cause.Message.TrimEnd('.')}. "
        + "Run Mila as the folder's owner, or set MILA_DATA_DIR to a folder with free space that this user may write to.",
        cause);

    private static string DefaultPath()
    {
        if (Environment.IsPrivilegedProcess && OperatingSystem.IsLinux())
        {
            return "/var/lib/mila";
        }

        var parent = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        return parent.Length > 0
            ? System.IO.Path.Combine(parent, "mila")
            : throw new EnvironmentException("This user has no home folder. Set MILA_DATA_DIR to the folder for Mila's data.");
    }
}
