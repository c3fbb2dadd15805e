using System.Diagnostics;
using System.Text;

namespace Mila.Testing.Published;

/// <summary>A running program whose output a test reads.</summary>
public sealed class TestProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process _process;
    private readonly Task<string> _messages;

    internal TestProcess(ProcessStartInfo start)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        _process = Process.Start(start)!;
        _process.StandardInput.Close();
        _messages = _process.StandardError.ReadToEndAsync();
    }

    public bool HasExited => _process.HasExited;

    /// <summary>The names of the files that it has mapped into memory.</summary>
    public IEnumerable<string> Libraries => File.ReadLines($"/proc/{_process.Id}/maps").Select(line => Path.GetFileName(line));

    /// <summary>Reads standard output up to the next address in it.</summary>
    public async Task<Uri> ReadLinkAsync()
    {
        while (await _process.StandardOutput.ReadLineAsync().WaitAsync(Patience) is { } line)
        {
            if (line.Split(' ').FirstOrDefault(word => word.StartsWith("http://", StringComparison.Ordinal)) is { } link)
            {
                return new(link);
            }
        }

        throw new InvalidOperationException($"The program ended without printing a link. {await _messages}");
    }

    /// <summary>Signals the program's process group, as a terminal does, and waits for the end.</summary>
    public async Task<CommandOutcome> StopAsync(string signal)
    {
        using var kill = Process.Start("sh", ["-c", $"kill -s {signal} -- -{_process.Id}"]);
        await kill.WaitForExitAsync();
        return await FinishAsync();
    }

    /// <summary>Waits for the end. The outcome holds the output that has not been read yet.</summary>
    public async Task<CommandOutcome> FinishAsync()
    {
        var output = _process.StandardOutput.ReadToEndAsync();
        await Task.WhenAll(output, _messages, _process.WaitForExitAsync()).WaitAsync(Patience);
        return new(_process.ExitCode, Encoding.UTF8.GetBytes(await output), await _messages);
    }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }
}
