namespace Mila.SharedKernel.Operations.Storage.Embedded;

/// <summary>One process's share in the embedded server: the first in starts it, each keeps it alive, the last out stops it.</summary>
internal sealed class SharedServer : IAsyncDisposable
{
    private readonly Cluster _cluster;
    private readonly Server _server;
    private readonly IDisposable _share;
    private readonly CancellationTokenSource _leaving = new();
    private readonly Task _watch;

    private SharedServer(Cluster cluster, Server server)
    {
        (_cluster, _server) = (cluster, server);
        _share = FileLock.Share(cluster.UsersLock);
        _watch = KeepAliveAsync(_leaving.Token);
    }

    public string ConnectionString => _server.Address.ConnectionString;

    public static async Task<SharedServer> JoinAsync(DataFolder folder, CancellationToken cancellation)
    {
        var cluster = new Cluster(folder);
        using var turn = await FileLock.TakeAsync(cluster.ControlLock, cancellation);
        await cluster.CreateIfMissingAsync(cancellation);

        var server = new Server(cluster, ServerAddress.Of(cluster));
        try
        {
            await server.EnsureRunningAsync(cancellation);
            await SortOrder.RebuildIndexesIfChangedAsync(server.Address, cancellation);
            return new(cluster, server);
        }
        catch
        {
            await LeaveAsync(cluster, server);
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (_leaving.IsCancellationRequested)
        {
            return;
        }

        await _leaving.CancelAsync();
        await _watch.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _leaving.Dispose();
        _share.Dispose();

        // Where the data folder was deleted, PostgreSQL notices and stops by itself.
        if (Directory.Exists(_cluster.Path))
        {
            using var turn = await FileLock.TakeAsync(_cluster.ControlLock, CancellationToken.None);
            await LeaveAsync(_cluster, _server);
        }
    }

    private static async Task LeaveAsync(Cluster cluster, Server server)
    {
        using var address = server.Address;
        using var alone = FileLock.TryTake(cluster.UsersLock);
        if (alone is not null)
        {
            await server.StopAsync();
        }
    }

    private async Task KeepAliveAsync(CancellationToken leaving)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        while (await timer.WaitForNextTickAsync(leaving))
        {
            try
            {
                if (!_server.Address.Answers())
                {
                    using var turn = await FileLock.TakeAsync(_cluster.ControlLock, leaving);
                    await _server.EnsureRunningAsync(leaving);
                }
            }
            catch (Exception exception) when (exception is not OperationCanceledException)
            {
                // A full disk, say. The server's log has the cause, requests fail meanwhile, and the next tick tries again.
            }
        }
    }
}
