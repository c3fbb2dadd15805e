using System.Security.Cryptography;
using System.Text;

namespace Mila.SharedKernel.Operations.Storage;

/// <summary>Files and folders that only their owner can open. On Windows they inherit the rights of the data folder.</summary>
internal static class PrivateFiles
{
    public const UnixFileMode OwnerOnlyFolder = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    public static string CreateFolder(string path, UnixFileMode others = UnixFileMode.None) => OperatingSystem.IsWindows()
        ? Directory.CreateDirectory(path).FullName
        : Directory.CreateDirectory(path, OwnerOnlyFolder | others).FullName;

    /// <summary>A file that is deleted when it is closed.</summary>
    public static FileStream CreateTemporary() =>
        Open(Path.GetTempFileName(), FileAccess.ReadWrite, FileShare.None, FileOptions.DeleteOnClose);

    public static FileStream Open(string path, FileAccess access, FileShare share, FileOptions more = FileOptions.None)
    {
        var options = new FileStreamOptions { Mode = FileMode.OpenOrCreate, Access = access, Share = share, Options = more };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        return new(path, options);
    }

    /// <summary>The secret in a file, which is made at first use. Processes that start together get the same one.</summary>
    public static string ReadOrCreateSecret(string path)
    {
        if (!File.Exists(path))
        {
            // A move that does not overwrite is no protection on Unix, where .NET first looks and then renames.
            using var turn = FileLock.Take($"{path}.lock");
            if (!File.Exists(path))
            {
                using (var draft = Open($"{path}.new", FileAccess.Write, FileShare.None))
                {
                    draft.Write(Encoding.ASCII.GetBytes(RandomNumberGenerator.GetHexString(64, lowercase: true)));
                    draft.Flush(flushToDisk: true);
                }

                File.Move($"{path}.new", path);
            }
        }

        return File.ReadAllText(path).Trim();
    }
}
