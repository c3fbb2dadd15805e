using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.Testing.Pooling;
using Npgsql;

namespace Mila.Modules.Tests.Pooling;

/// <summary>Nothing that one test does may reach the next. These tests have a club that is in no pool.</summary>
public sealed class PooledClubTests : IAsyncLifetime
{
    private ReusableDatabase _database = null!;
    private PooledClub _club = null!;

    public async ValueTask InitializeAsync()
    {
        _database = await ReusableDatabase.CreateAsync();
        _club = new(_database);
    }

    public ValueTask DisposeAsync() => _club.DisposeAsync();

    [Fact]
    public async Task A_reset_removes_what_a_request_has_written()
    {
        var sender = (await _club.ServicesAsync()).GetRequiredService<BackgroundSender>();
        await sender.SendAsync(Actor.Console, new ChangeSettings(new Dictionary<string, string?> { ["club.name"] = "Left over" }), default);
        Assert.Contains("Left over", await _database.ReadRowsAsync("kernel.settings"));

        Assert.True(await _club.TryResetAsync());

        Assert.Empty(await _database.ReadRowsAsync("kernel.settings"));
        Assert.Empty(await _database.ReadRowsAsync("audit.entries"));
    }

    [Fact]
    public async Task A_reset_shrinks_a_table_that_has_grown_and_the_club_stays_usable()
    {
        var seeded = await _database.ReadRowsAsync("kernel.data_repairs");
        await ExecuteAsync("INSERT INTO kernel.data_repairs (name) SELECT 'repair ' || generate_series(1, 5000)");

        Assert.True(await _club.TryResetAsync());

        Assert.Equal(seeded, await _database.ReadRowsAsync("kernel.data_repairs"));
        await using var connection = await ConnectAsync();
        var size = await new NpgsqlCommand("SELECT pg_relation_size('kernel.data_repairs')", connection).ExecuteScalarAsync();
        Assert.InRange((long)size!, 0, 8192);
        Assert.True(await _club.TryResetAsync());
    }

    [Theory]
    [InlineData("UPDATE access.roles SET description = 'changed'")]
    [InlineData("DELETE FROM access.roles")]
    public async Task A_reset_brings_back_the_rows_that_migrations_seed(string sql)
    {
        var seeded = await _database.ReadRowsAsync("access.roles");
        await ExecuteAsync(sql);

        Assert.True(await _club.TryResetAsync());

        Assert.Equal(seeded, await _database.ReadRowsAsync("access.roles"));
    }

    [Fact]
    public async Task A_reset_turns_the_clock_back_and_empties_the_log_and_the_folder()
    {
        var surroundings = _club.Surroundings;
        var start = surroundings.Clock.GetUtcNow();
        await _club.ServerAsync();
        surroundings.Clock.Advance(TimeSpan.FromDays(1));
        surroundings.Folder.CreateSubdirectory("backups");

        Assert.True(await _club.TryResetAsync());

        Assert.Equal(start, surroundings.Clock.GetUtcNow());
        Assert.Empty(surroundings.Folder.GetFileSystemInfos());
        Assert.Empty(surroundings.Log.Lines);
    }

    [Theory]
    [InlineData("CREATE SCHEMA later")]
    [InlineData("ALTER TABLE kernel.settings ALTER value DROP NOT NULL")]
    [InlineData("ALTER TABLE kernel.settings ADD CHECK (key <> '')")]
    [InlineData("CREATE FUNCTION later() RETURNS int RETURN 1")]
    [InlineData("ANALYZE access.roles")]
    [InlineData("SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = current_database() AND state = 'idle'")]
    public async Task A_club_in_which_more_than_rows_has_changed_is_not_reused(string sql)
    {
        await ExecuteAsync(sql);

        Assert.False(await _club.TryResetAsync());
    }

    [Fact]
    public async Task A_club_with_an_open_transaction_is_not_reused()
    {
        await using var connection = await ConnectAsync();
        await new NpgsqlCommand("BEGIN; SELECT 1", connection).ExecuteNonQueryAsync();

        Assert.False(await _club.TryResetAsync());
    }

    [Fact]
    public async Task The_next_test_gets_the_same_server_with_its_cookie_keys_in_the_database()
    {
        var first = await _club.ServerAsync();
        var keys = await _database.ReadRowsAsync("kernel.data_protection_keys");
        Assert.NotEmpty(keys);
        Assert.True(await _club.TryResetAsync());

        var second = await _club.ServerAsync();

        Assert.Same(first, second);
        Assert.Equal(keys, await _database.ReadRowsAsync("kernel.data_protection_keys"));
    }

    [Fact]
    public async Task A_server_that_a_test_has_stopped_is_replaced()
    {
        await (await _club.ServerAsync())!.DisposeAsync();
        Assert.True(await _club.TryResetAsync());

        using var client = (await _club.ServerAsync())!.CreateClient();

        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync("/health")).StatusCode);
    }

    private async Task<NpgsqlConnection> ConnectAsync()
    {
        var connection = new NpgsqlConnection($"{_database.ConnectionString};Pooling=false");
        await connection.OpenAsync();
        return connection;
    }

    private async Task ExecuteAsync(string sql)
    {
        await using var connection = await ConnectAsync();
        await new NpgsqlCommand(sql, connection).ExecuteNonQueryAsync();
    }
}
