namespace Mila.SharedKernel.Operations.Storage.Embedded;

/// <summary>Starts and stops a cluster's PostgreSQL. The caller holds the control lock.</summary>
internal sealed class Server(Cluster cluster, ServerAddress address)
{
    private const string LogName = "server.log";
    private const string PatienceInSeconds = "600";
    private const int StartAttempts = 30;
    private const int ReadinessChecks = 600;
    private const int LeastFreeBytes = 16 << 20;

    public ServerAddress Address => address;

    private string Log => Path.Combine(cluster.Path, LogName);

    public async Task EnsureRunningAsync(CancellationToken cancellation)
    {
        // A server whose Mila was killed may still be on its way up or down.
        for (var waited = 0; address.Answers(); waited++)
        {
            if (PidFile.Read(cluster) is { IsReady: true })
            {
                return;
            }

            if (waited == ReadinessChecks)
            {
                throw new EnvironmentException($"PostgreSQL runs but has not become ready within a minute. See {Log}.");
            }

            await Task.Delay(100, cancellation);
        }

        await StartAsync(cancellation);
    }

    public async Task StopAsync()
    {
        if (address.Answers())
        {
            var programs = await cluster.FindProgramsAsync();
            var stop = await programs.RunAsync("pg_ctl", cluster.Path, ["stop", "--mode=fast", $"--timeout={PatienceInSeconds}"]);
            if (!stop.Succeeded && address.Answers())
            {
                throw new EnvironmentException($"PostgreSQL did not stop. See {Log}.\n{stop.Output}");
            }
        }
    }

    private async Task StartAsync(CancellationToken cancellation)
    {
        var programs = await cluster.PrepareAsync();
        var logPath = Path.Combine(Programs.PathToCluster(cluster.Path), LogName);
        for (var attempt = 1; ; attempt++)
        {
            cancellation.ThrowIfCancellationRequested();
            RemoveLeftovers();

            // pg_ctl gives the server a session of its own and no pipes, so neither Ctrl-C nor "mila | cat" concerns it.
            var start = await programs.RunAsync(
                "pg_ctl", cluster.Path, ["start", $"--log={logPath}", $"--timeout={PatienceInSeconds}", $"--options=-p {address.Port}"]);
            if (start.Succeeded)
            {
                return;
            }

            cancellation.ThrowIfCancellationRequested();
            var log = File.Exists(Log) ? await File.ReadAllTextAsync(Log, cancellation) : "";
            var workersOfDeadServerRemain = log.Contains("pre-existing shared memory block", StringComparison.Ordinal);
            if (!workersOfDeadServerRemain || attempt == StartAttempts)
            {
                // On a full disk PostgreSQL cannot even write down why.
                var cause = new DriveInfo(cluster.Path).AvailableFreeSpace < LeastFreeBytes ? "The disk is full. Make room on it.\n" : "";
                throw new EnvironmentException($"PostgreSQL did not start in {cluster.Path}:\n{cause}{log}{start.Output}");
            }

            await Task.Delay(200, cancellation);
        }
    }

    // PostgreSQL believes its lock files if any process has the old id, as after a reboot. Nothing answers, so they are stale;
    // and were a process of the old server left, its shared memory would still keep a second server out.
    private void RemoveLeftovers()
    {
        File.Delete(Path.Combine(cluster.Path, PidFile.Name));
        File.Delete(Path.Combine(cluster.Path, $"{ServerAddress.SocketName}.lock"));
        if (new FileInfo(Log) is { Exists: true, Length: > 0 } log)
        {
            log.MoveTo($"{Log}.old", overwrite: true);
        }
    }
}
