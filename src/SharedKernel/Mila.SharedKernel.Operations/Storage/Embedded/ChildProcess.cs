using System.ComponentModel;
using System.Diagnostics;

namespace Mila.SharedKernel.Operations.Storage.Embedded;

internal sealed record ProcessResult(bool Succeeded, string Output);

/// <summary>Runs a program to its end, without a shell and without Mila's environment, which holds secrets.</summary>
internal static class ChildProcess
{
    private const int NotExecutable = 126;
    private const int NotFound = 127;

    private static readonly string[] Inherited = ["PATH", "SystemRoot", "ComSpec", "TEMP", "TMP"];

    // A session of its own keeps Ctrl-C from the program. Mila lets it finish, and then stops in good order.
    private static readonly string[] Shield = File.Exists("/usr/bin/setsid") ? ["/usr/bin/setsid"] : [];

    public static async Task<string> RequireAsync(string[] command)
    {
        var outcome = await RunAsync(command);
        return outcome.Succeeded ? outcome.Output : throw new EnvironmentException($"{string.Join(' ', command)} failed: {outcome.Output}");
    }

    /// <summary>What a program prints, on Windows too.</summary>
    public static async Task<string> ReadAsync(string[] command)
    {
        using var process = Start(new(command[0], command[1..]) { CreateNoWindow = true, RedirectStandardOutput = true });
        return await process.StandardOutput.ReadToEndAsync();
    }

    public static async Task<ProcessResult> RunAsync(
        string[] command, string? workingFolder = null, string? dataPath = null, string input = "")
    {
        string[] shielded = [.. Shield, .. command];
        var start = new ProcessStartInfo(shielded[0], shielded[1..])
        {
            WorkingDirectory = workingFolder,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment.Keys.Except(Inherited, StringComparer.OrdinalIgnoreCase).ToList().ForEach(name => start.Environment.Remove(name));
        start.Environment["PGDATA"] = dataPath;

        using var process = Start(start);
        var output = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.StandardInput.WriteAsync(input);
        process.StandardInput.Close();
        await process.WaitForExitAsync();
        if (process.ExitCode is NotExecutable or NotFound)
        {
            throw CannotRun(command[0], (await output)[1].Trim());
        }

        if (process.ExitCode != 0)
        {
            return new(Succeeded: false, (await output)[1].Trim());
        }

        // On Windows a started server holds on to pg_ctl's pipes, so their end would never come.
        return new(Succeeded: true, OperatingSystem.IsWindows() ? "" : (await output)[0].Trim());
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception exception)
        {
            throw CannotRun(start.FileName, new Win32Exception(exception.NativeErrorCode).Message);
        }
    }

    private static EnvironmentException CannotRun(string program, string cause) => new(
        $"Mila cannot run {program} for its embedded database ({cause}). "
        + "On Linux it needs glibc, a data folder that is not mounted noexec and, as root, coreutils and util-linux. "
        + "Or set DATABASE_URL to a PostgreSQL server.");
}
