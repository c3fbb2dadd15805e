using System.Collections.Concurrent;
using System.Text;
using MediatR;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;
using Mila.Host;
using Mila.Host.Serving;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Operations.Storage;
using Npgsql;

namespace Mila.Testing;

/// <summary>A whole Mila on a fresh database and a fake clock, reached as the application is: by request, command or HTTP.</summary>
public sealed class TestClub : IAsyncDisposable
{
    private readonly ConcurrentStack<IAsyncDisposable> _owned = [];
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("mila-club-");
    private Task<IServiceProvider>? _services;
    private Task<TestServer>? _server;
    private DatabaseLease? _embedded;

    private TestClub(string? connectionString) => Environment = new()
    {
        ["DATABASE_URL"] = connectionString,
        ["MILA_SECRET_KEY"] = TestCluster.SecretKey,
        ["MILA_DATA_DIR"] = _folder.FullName,
        ["MILA_LOG_ERROR_TEXTS"] = "true",
    };

    /// <summary>Starts at noon in Berlin on 15 June 2025.</summary>
    public FakeTimeProvider Clock { get; } = new(new DateTimeOffset(2025, 6, 15, 10, 0, 0, TimeSpan.Zero));

    /// <summary>Read when a command, a server or the first request starts.</summary>
    public Dictionary<string, string?> Environment { get; }

    public Composition Composition { get; set; } = MilaModules.All;

    public Action<IServiceCollection>? Adjust { get; set; }

    public LogRecorder Log { get; } = new();

    public string ConnectionString => _embedded?.ConnectionString ?? Environment["DATABASE_URL"]!;

    public static async Task<TestClub> CreateAsync(bool migrated = true) => new(await TestCluster.Current.CreateDatabaseAsync(migrated));

    /// <summary>A club with a PostgreSQL of its own, for a test that harms it. That takes seconds.</summary>
    public static async Task<TestClub> CreateEmbeddedAsync(string? dataFolder = null)
    {
        var club = new TestClub(connectionString: null);
        club.Environment["MILA_DATA_DIR"] = dataFolder ?? club._folder.FullName;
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
    public Task<TestServer> SharedServerAsync() => _server ??= ServeAsync();

    /// <summary>
    /// Starts a server on a free loopback port. Its jobs stay off unless asked for, so that nothing happens behind a test's back.
    /// </summary>
    public async Task<TestServer> ServeAsync(bool withJobs = false)
    {
        var installation = Install();
        var server = new TestServer(
            await Server.StartAsync(installation, await OpenDatabaseAsync(installation), "http://127.0.0.1:0", default));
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
        File.WriteAllBytes(Path.Combine(_folder.FullName, name), content);
        return Path.Combine(_folder.FullName, name);
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var owned in _owned)
        {
            await owned.DisposeAsync();
        }

        await (_embedded is null ? TestCluster.Current.DropDatabaseAsync(ConnectionString) : Task.CompletedTask);
        _folder.Delete(recursive: true);
    }

    private async Task<IServiceProvider> StartAsync()
    {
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

    private Installation Install() =>
        new(Composition, new ConfigurationBuilder().AddInMemoryCollection(Environment).Build(), services =>
        {
            services.Replace(ServiceDescriptor.Singleton<TimeProvider>(Clock));
            services.AddLogging(logging => logging.ClearProviders().AddProvider(Log).AddFilter("Npgsql", LogLevel.Debug));
            services.Configure<PasswordHasherOptions>(options => options.IterationCount = 10);
            Adjust?.Invoke(services);
        });
}

public sealed record CommandOutcome(int ExitCode, byte[] Bytes, string Messages)
{
    public string Output => Encoding.UTF8.GetString(Bytes);
}

public sealed class TestServer(WebApplication app) : IAsyncDisposable
{
    private bool _stopped;
    private IAsyncDisposable? _jobs;

    public Uri Address { get; } = new(app.Urls.First());

    public IServiceProvider Services => app.Services;

    public async Task StartJobsAsync() => _jobs = await Services.StartJobsAsync();

    /// <summary>What <c>mila serve</c> prints once it listens.</summary>
    public async Task<string[]> ConsoleLinesAsync()
    {
        using var output = new MemoryStream();
        await ServeCommand.AnnounceAsync(Services, new Terminal(TextReader.Null, output, TextWriter.Null), default);
        return Encoding.UTF8.GetString(output.ToArray()).TrimEnd().Split(Environment.NewLine);
    }

    /// <summary>A client that keeps cookies and follows no redirect.</summary>
    public HttpClient CreateClient() =>
        new(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false }) { BaseAddress = Address };

    public async ValueTask DisposeAsync()
    {
        if (!Interlocked.Exchange(ref _stopped, true))
        {
            await app.StopAsync();
            await (_jobs?.DisposeAsync() ?? ValueTask.CompletedTask);
            await app.DisposeAsync();
        }
    }
}
