namespace Mila.SharedKernel.Operations.Storage;

/// <summary>Locks between processes. The system releases them when their holder dies, so none is ever stale.</summary>
internal static class FileLock
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(20);

    // EWOULDBLOCK on Linux and macOS, ERROR_SHARING_VIOLATION on Windows.
    private static readonly int HeldByAnother =
        OperatingSystem.IsLinux() ? 11 : OperatingSystem.IsWindows() ? unchecked((int)0x80070020) : 35;

    public static IDisposable Share(string path) => PrivateFiles.Open(path, FileAccess.Read, FileShare.Read);

    public static IDisposable? TryTake(string path)
    {
        try
        {
            return PrivateFiles.Open(path, FileAccess.Write, FileShare.None);
        }
        catch (IOException exception) when (exception.HResult == HeldByAnother)
        {
            return null;
        }
    }

    public static IDisposable Take(string path)
    {
        IDisposable? held;
        while ((held = TryTake(path)) is null)
        {
            Thread.Sleep(Pause);
        }

        return held;
    }

    public static async Task<IDisposable> TakeAsync(string path, CancellationToken cancellation)
    {
        IDisposable? held;
        while ((held = TryTake(path)) is null)
        {
            await Task.Delay(Pause, cancellation);
        }

        return held;
    }
}
