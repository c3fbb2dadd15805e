using System.Collections.Concurrent;
using System.Text;
using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using Mila.Host;
using Mila.Host.Serving;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Operations.Storage;
using Mila.Testing.Pooling;
using Npgsql;

namespace Mila.Testing;

/// <summary>A whole Mila on an unused database and a fake clock, reached as the application is: by request, command or HTTP.</summary>
public sealed class TestClub : IAsyncDisposable
{
    private readonly ConcurrentStack<IAsyncDisposable> _owned = [];
    private readonly ClubSurroundings _surroundings;
    private readonly PooledClub? _pooled;
    private Task<IServiceProvider>? _services;
    private Task<TestServer>? _server;
    private DatabaseLease? _embedded;
    private bool _disposed;

    private TestClub(ClubSurroundings surroundings, PooledClub? pooled = null)
    {
        _surroundings = surroundings;
        _pooled = pooled;
        Environment = surroundings.NewEnvironment();
    }

    /// <summary>Starts at noon in Berlin on 15 June 2025.</summary>
    public FakeTimeProvider Clock => _surroundings.Clock;

    /// <summary>Read when a command, a server or the first request starts.</summary>
    public Dictionary<string, string?> Environment { get; }

    public Composition Composition { get; set; } = MilaModules.All;

    public Action<IServiceCollection>? Adjust { get; set; }

    public LogRecorder Log => _surroundings.Log;

    public string ConnectionString => _embedded?.ConnectionString ?? Environment["DATABASE_URL"]!;

    // Only such a club may use the pool's container and server. Any other starts its own on the pool's database.
    private bool IsUnaltered =>
        Adjust is null && Composition == MilaModules.All && Environment.ToHashSet().SetEquals(_surroundings.NewEnvironment());

    public static async Task<TestClub> CreateAsync(bool migrated = true)
    {
        if (!migrated)
        {
            return new(new(await TestCluster.Current.CreateDatabaseAsync(migrated: false)));
        }

        var pooled = await TestCluster.Current.Clubs.TakeAsync();
        return new(pooled.Surroundings, pooled);
    }

    /// <summary>A club with a PostgreSQL of its own, for a test that harms it. That takes seconds.</summary>
    public static async Task<TestClub> CreateEmbeddedAsync(string? dataFolder = null)
    {
        var club = new TestClub(new(connectionString: null));
        club.Environment["MILA_DATA_DIR"] = dataFolder ?? club._surroundings.Folder.FullName;
        club._embedded = await club.OpenDatabaseAsync(club.Install());
        return club;
    }

    /// <summary>An actor with a permission set and no account behind it.</summary>
    public static Actor ActorWith(PermissionSet set, Guid? userId = null) =>
        new(ActorKind.User, $"{set.WireName()}@example.org", set, userId ?? Guid.NewGuid());

    /// <summary>Moves the clock, forwards or back, to a time in Berlin such as <c>2025-01-01 00:10</c>.</summary>
    public void SetTime(string berlinTime) =>
        Clock.AdjustTime(
            TimeZoneInfo.ConvertTimeToUtc(
                DateTime.Parse(berlinTime, System.Globalization.CultureInfo.InvariantCulture),
                TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin")));

    /// <summary>Sends all of Mila's calls to sign-in providers there, whichever host they name.</summary>
    public void DetourSignInTo(Uri standIn) => _surroundings.SignInProvider = standIn;

    public Task<IServiceProvider> ServicesAsync() => _services ??= StartAsync();

    /// <summary>Sends a request as the console, or as <paramref name="actor"/>; a refusal fails the test.</summary>
    public async Task<T> SendAsync<T>(IRequest<Result<T>> request, Actor? actor = null) => (await TryAsync(request, actor)).Value;

    public async Task<Result<T>> TryAsync<T>(IRequest<Result<T>> request, Actor? actor = null) =>
        await (await ServicesAsync()).GetRequiredService<BackgroundSender>().SendAsync(actor ?? Actor.Console, request, default);

    /// <summary>The one error with which the request must be refused.</summary>
    public async Task<Error> RefusalAsync<T>(IRequest<Result<T>> request, Actor? actor = null) =>
        Assert.Single((await TryAsync(request, actor)).Errors);

    public Task SetAsync(string key, string? value) => SendAsync(new ChangeSettings(new Dictionary<string, string?> { [key] = value }));

    public Task<CommandOutcome> RunAsync(params string[] arguments) => RunAsync(arguments, input: "");

    public async Task<CommandOutcome> RunAsync(string[] arguments, string input)
    {
        using var output = new MemoryStream();
        using var messages = new StringWriter();
        var exitCode = await new CommandLine(Install(), new Terminal(new StringReader(input), output, messages)).RunAsync(arguments);
        return new(exitCode, output.ToArray(), messages.ToString());
    }

    /// <summary>The server that this club's clients and browsers share.</summary>
    public Task<TestServer> SharedServerAsync() => _server ??= StartSharedServerAsync();

    /// <summary>
    /// Starts a server on a free loopback port. Its jobs stay off unless asked for, so that nothing happens behind a test's back.
    /// </summary>
    public async Task<TestServer> ServeAsync(bool withJobs = false)
    {
        var installation = Install();
        var server = new TestServer(
            await Server.StartAsync(installation, await OpenDatabaseAsync(installation), TestServer.AnyPort, default));
        _owned.Push(server);
        if (withJobs)
        {
            await server.StartJobsAsync();
        }

        return server;
    }

    /// <summary>The first column of each row, straight from the database.</summary>
    public async Task<List<T>> QueryAsync<T>(string sql)
    {
        await using var connection = new NpgsqlConnection($"{ConnectionString};Pooling=false");
        await connection.OpenAsync();
        await using var reader = await new NpgsqlCommand(sql, connection).ExecuteReaderAsync();
        List<T> values = [];
        while (await reader.ReadAsync())
        {
            values.Add(reader.GetFieldValue<T>(0));
        }

        return values;
    }

    /// <returns>Its path.</returns>
    public string WriteFile(string name, byte[] content)
    {
        var path = Path.Combine(_surroundings.Folder.FullName, name);
        File.WriteAllBytes(path, content);
        return path;
    }

    public async ValueTask DisposeAsync()
    {
        // A second time would hand back a club that another test has by then.
        if (Interlocked.Exchange(ref _disposed, true))
        {
            return;
        }

        foreach (var owned in _owned)
        {
            await owned.DisposeAsync();
        }

        if (_pooled is not null)
        {
            await TestCluster.Current.Clubs.GiveBackAsync(_pooled);
            return;
        }

        await (_embedded is null ? TestCluster.Current.DropDatabaseAsync(ConnectionString) : Task.CompletedTask);
        _surroundings.Dispose();
    }

    private async Task<TestServer> StartSharedServerAsync()
    {
        if (_pooled is not null && IsUnaltered && await _pooled.ServerAsync() is { } server)
        {
            return server;
        }

        return await ServeAsync();
    }

    private async Task<IServiceProvider> StartAsync()
    {
        if (_pooled is not null && IsUnaltered)
        {
            return await _pooled.ServicesAsync();
        }

        var installation = Install();
        var services = await installation.StartAsync(await OpenDatabaseAsync(installation), default);
        _owned.Push(services);
        return services;
    }

    private async Task<DatabaseLease> OpenDatabaseAsync(Installation installation)
    {
        var database = await installation.OpenDatabaseAsync(default);
        _owned.Push(database);
        return database;
    }

    private Installation Install() => _surroundings.Install(Composition, Environment, services => Adjust?.Invoke(services));
}

public sealed record CommandOutcome(int ExitCode, byte[] Bytes, string Messages)
{
    public string Output => Encoding.UTF8.GetString(Bytes);
}
