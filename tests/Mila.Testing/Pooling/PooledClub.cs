using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Mila.Host;
using Mila.Host.Serving;
using Mila.Membership.Import.Application.Wizard;
using Mila.SharedKernel.Infrastructure;
using Npgsql;

namespace Mila.Testing.Pooling;

/// <summary>A database, and the container and server of an unaltered Mila on it, which one test after another may use.</summary>
internal sealed class PooledClub(ReusableDatabase database) : IAsyncDisposable
{
    private const string CookieKeys = "kernel.data_protection_keys";

    private readonly RequestCounter _requests = new();
    private ServiceProvider? _services;
    private TestServer? _server;
    private string _cookieKeysOfServer = "";
    private bool _serverIsLent;

    public ClubSurroundings Surroundings { get; } = new(database.ConnectionString);

    public async Task<IServiceProvider> ServicesAsync()
    {
        if (_services is null)
        {
            var installation = Install();
            _services = await ApartFromTheTestAsync(async () =>
                await installation.StartAsync(await installation.OpenDatabaseAsync(default), default));
        }
        else
        {
            await _services.PrepareKernelAsync(default);
        }

        return _services;
    }

    /// <returns>Null if another server has stored its keys first, which the pooled one would not know.</returns>
    public async Task<TestServer?> ServerAsync()
    {
        if (await database.ReadRowsAsync(CookieKeys) != "")
        {
            return null;
        }

        if (_server is null)
        {
            var installation = Install();
            _server = new(await ApartFromTheTestAsync(async () =>
                await Server.StartAsync(installation, await installation.OpenDatabaseAsync(default), TestServer.AnyPort, default)));
            _cookieKeysOfServer = await database.ReadRowsAsync(CookieKeys);
        }
        else
        {
            await database.WriteRowsAsync(CookieKeys, _cookieKeysOfServer);
            await _server.Services.PrepareKernelAsync(default);
        }

        _serverIsLent = true;
        return _server;
    }

    /// <returns>False if the test has left something that cannot be undone.</returns>
    public async Task<bool> TryResetAsync()
    {
        try
        {
            await StopServerIfBusyAsync();
            if (!await database.TryResetAsync())
            {
                return false;
            }
        }
        catch (Exception exception) when (exception is NpgsqlException or InvalidOperationException)
        {
            // The test has dropped the database or cut its connections.
            return false;
        }

        Surroundings.Reset();
        return true;
    }

    public async ValueTask DisposeAsync()
    {
        await (_server?.DisposeAsync() ?? ValueTask.CompletedTask);
        await (_services?.DisposeAsync() ?? ValueTask.CompletedTask);
        await database.DisposeAsync();
        Surroundings.Dispose();
    }

    // What outlives a test must not hold on to its context and its culture.
    private static Task<T> ApartFromTheTestAsync<T>(Func<Task<T>> start)
    {
        using (ExecutionContext.SuppressFlow())
        {
            return Task.Run(start);
        }
    }

    // An import may go on after its request. Stopping the server is the only way to wait for it.
    private async Task StopServerIfBusyAsync()
    {
        if (_serverIsLent && (!_server!.IsAsStarted || !_requests.IsIdle || !_server.Services.GetRequiredService<ImportRunner>().IsIdle))
        {
            await _server.DisposeAsync();
            _server = null;
        }

        _serverIsLent = false;
    }

    private Installation Install() =>
        Surroundings.Install(MilaModules.All, Surroundings.NewEnvironment(), services => services.AddSingleton<IStartupFilter>(_requests));
}
