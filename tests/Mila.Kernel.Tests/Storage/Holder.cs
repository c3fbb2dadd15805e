using System.Diagnostics;

namespace Mila.Kernel.Tests.Storage;

/// <summary>Another process with a lease, in a process group of its own as if started from a terminal.</summary>
internal sealed class Holder : IDisposable
{
    public static readonly string Program = Path.Combine(AppContext.BaseDirectory, "Mila.LeaseHolder");

    private static readonly TimeSpan Timeout = TimeSpan.FromMinutes(2);

    private readonly Process _process;

    public Holder(Scratch scratch, params string[] launcher)
    {
        // A test run in the background ignores SIGINT, and its children would too.
        _process = Process.Start(new ProcessStartInfo("setsid", ["env", "--default-signal=INT", .. launcher, Program])
        {
            Environment = { ["MILA_DATA_DIR"] = scratch.Folder.Path, ["DATABASE_URL"] = "", ["DATABASE_URL_FILE"] = "" },
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
    }

    public async Task OpenedAsync() =>
        Assert.Equal("open", await _process.StandardOutput.ReadLineAsync().WaitAsync(Timeout) ?? await RestOfOutputAsync());

    public async Task SignalGroupAsync(string signal) =>
        Assert.True(await Scratch.SucceedsAsync("sh", "-c", $"kill -s {signal} -- -{_process.Id}"));

    public void KillWithChildren() => _process.Kill(entireProcessTree: true);

    public Task<string> FinishAsync()
    {
        _process.StandardInput.Close();
        return RestOfOutputAsync();
    }

    /// <summary>Returns only once nobody holds the process's pipes any more.</summary>
    public async Task<string> RestOfOutputAsync()
    {
        var output = Task.WhenAll(_process.StandardOutput.ReadToEndAsync(), _process.StandardError.ReadToEndAsync());
        await Task.WhenAll(output, _process.WaitForExitAsync()).WaitAsync(Timeout);
        return string.Concat(await output).Trim();
    }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }
}
