using System.Diagnostics;

namespace Mila.Modules.Tests.Faults;

/// <summary>A file system in memory, which a test can fill to the last byte.</summary>
internal sealed class SmallDisk : IAsyncDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("mila-disk-");

    public string Folder => _folder.FullName;

    private string Filler => Path.Combine(Folder, "filler");

    /// <summary>Where mounting is not allowed, the test reports a skip.</summary>
    public static async Task<SmallDisk> MountAsync(int megabytes)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess, "Only root on Linux can mount a small disk.");
        var disk = new SmallDisk();
        if (await RunAsync("mount", "-t", "tmpfs", "-o", $"size={megabytes}m,mode=755", "tmpfs", disk.Folder) is { Length: > 0 } refusal)
        {
            disk._folder.Delete();
            Assert.Skip(refusal);
        }

        return disk;
    }

    public async Task FillAsync() => Assert.Contains("No space left", await RunAsync("dd", "if=/dev/zero", $"of={Filler}", "bs=1M"));

    public void Free() => File.Delete(Filler);

    public async ValueTask DisposeAsync()
    {
        Assert.Equal("", await RunAsync("umount", "--lazy", Folder));
        _folder.Delete();
    }

    /// <returns>Its complaint, if it failed.</returns>
    private static async Task<string> RunAsync(string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardError = true, Environment = { ["LC_ALL"] = "C" } })!;
        var complaint = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        return process.ExitCode == 0 ? "" : complaint;
    }
}
