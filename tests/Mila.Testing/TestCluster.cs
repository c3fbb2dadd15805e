using Microsoft.Extensions.Configuration;
using Mila.Host;
using Mila.SharedKernel.Operations.Storage;
using Mila.Testing.Pooling;
using Npgsql;

namespace Mila.Testing;

/// <summary>One embedded PostgreSQL for a whole test run, with a migrated template from which the clubs' databases are copied.</summary>
public sealed class TestCluster : IAsyncLifetime
{
    public const string SecretKey = "a key for tests only, long enough to be accepted";

    private const string Template = "mila_template";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("mila-tests-");
    private DatabaseLease _lease = null!;

    public static TestCluster Current { get; private set; } = null!;

    internal ClubPool Clubs { get; } = new();

    public async ValueTask InitializeAsync()
    {
        Current = this;
        _lease = await DatabaseLease.OpenAsync(new ConfigurationBuilder().Build(), new(_folder.FullName), default);
        await ExecuteAsync("ALTER SYSTEM SET fsync = off");
        await ExecuteAsync("ALTER SYSTEM SET autovacuum = off");
        await ExecuteAsync("SELECT pg_reload_conf()");
        await ExecuteAsync($"CREATE DATABASE {Template}");

        var environment = new ConfigurationBuilder()
            .AddInMemoryCollection([new("DATABASE_URL", ConnectionStringOf(Template)), new("MILA_SECRET_KEY", SecretKey)]).Build();
        var installation = new Installation(MilaModules.All, environment);
        await using (var database = await installation.OpenDatabaseAsync(default))
        {
            await (await installation.StartAsync(database, default)).DisposeAsync();
        }

        await ExecuteAsync($"SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '{Template}'");
    }

    /// <returns>Its connection string.</returns>
    public async Task<string> CreateDatabaseAsync(bool migrated = true)
    {
        var name = $"test_{Guid.NewGuid():N}";
        await ExecuteAsync($"CREATE DATABASE {name} TEMPLATE {(migrated ? Template : "template0")}");
        return ConnectionStringOf(name);
    }

    public Task DropDatabaseAsync(string connectionString) =>
        ExecuteAsync($"DROP DATABASE IF EXISTS {new NpgsqlConnectionStringBuilder(connectionString).Database} WITH (FORCE)");

    public async Task ExecuteAsync(string sql)
    {
        await using var connection = new NpgsqlConnection(_lease.ConnectionString);
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        await command.ExecuteNonQueryAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await Clubs.DisposeAsync();
        await _lease.DisposeAsync();
        _folder.Delete(recursive: true);
    }

    private string ConnectionStringOf(string database) =>
        new NpgsqlConnectionStringBuilder(_lease.ConnectionString) { Database = database }.ConnectionString;
}
