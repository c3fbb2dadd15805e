using Mila.SharedKernel;
using Mila.SharedKernel.Operations.Storage;
using static Mila.Kernel.Tests.Storage.Scratch;

namespace Mila.Kernel.Tests.Storage;

/// <summary>The tests take turns on one cluster, and each leaves it stopped.</summary>
public sealed class EmbeddedDatabaseTests(Scratch scratch) : IClassFixture<Scratch>
{
    [Fact]
    public async Task The_database_sorts_and_compares_names_in_any_alphabet()
    {
        await using var lease = await scratch.OpenAsync();
        await AskAsync(lease, "CREATE EXTENSION pg_trgm; CREATE EXTENSION unaccent");

        Assert.Equal(
            "Adler, de Vries, Özil, Zander",
            await AskAsync(lease, "SELECT string_agg(name, ', ' ORDER BY name) FROM unnest('{Zander,Özil,de Vries,Adler}'::text[]) name"));
        Assert.Equal("1", await AskAsync(lease, "SELECT similarity('Иванов', 'ИВАНОВ')"));
        Assert.Equal("Jurgen", await AskAsync(lease, "SELECT unaccent('Jürgen')"));
    }

    [Fact]
    public async Task What_is_saved_is_on_the_disk()
    {
        await using var lease = await scratch.OpenAsync();

        Assert.True(lease.IsEmbedded);
        Assert.Equal("on", await AskAsync(lease, "SHOW fsync"));
        Assert.Equal("on", await AskAsync(lease, "SHOW synchronous_commit"));
    }

    [Fact]
    public async Task Only_the_owner_can_reach_the_database()
    {
        await using var lease = await scratch.OpenAsync();

        if (OperatingSystem.IsWindows())
        {
            Assert.Equal("scram-sha-256:mila", await AskAsync(lease, "SELECT system_user"));
            return;
        }

        Assert.Equal("", await AskAsync(lease, "SHOW listen_addresses"));
        Assert.Equal(PrivateFiles.OwnerOnlyFolder, File.GetUnixFileMode(Path.Combine(scratch.Cluster, ".s.PGSQL.5432")));
        Assert.Equal(PrivateFiles.OwnerOnlyFolder, File.GetUnixFileMode(Path.GetDirectoryName(scratch.Cluster)!));
        Assert.Equal(PrivateFiles.OwnerOnlyFolder, File.GetUnixFileMode(scratch.Root));
    }

    [Fact]
    public async Task A_second_user_joins_the_running_database_and_the_last_one_stops_it()
    {
        await using var first = await scratch.OpenAsync();
        var server = scratch.ServerId;
        await using var second = await scratch.OpenAsync();

        await first.DisposeAsync();
        Assert.Equal(server, scratch.ServerId);
        await second.DisposeAsync();
        Assert.False(scratch.ServerRuns);
    }

    [Fact]
    public async Task A_lock_from_before_a_reboot_is_ignored_even_if_another_process_has_its_id()
    {
        string stale;
        await using (await scratch.OpenAsync())
        {
            stale = string.Join('\n', [$"{Environment.ProcessId}", .. File.ReadLines(scratch.PidFile).Skip(1), ""]);
        }

        await File.WriteAllTextAsync(scratch.PidFile, stale);
        await File.WriteAllTextAsync(Path.Combine(scratch.Cluster, ".s.PGSQL.5432.lock"), stale);

        await using var lease = await scratch.OpenAsync();
        Assert.Equal("mila", await AskAsync(lease, "SELECT current_database()"));
    }

    [Fact]
    public async Task A_data_folder_works_after_a_copy_to_a_long_odd_path_that_lost_its_permissions()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux can reach a socket at such a path.");
        await using (var original = await scratch.OpenAsync())
        {
            await AskAsync(original, "CREATE TABLE copied AS SELECT 'kept' AS note");
        }

        await using var copy = new Scratch { Name = $"Förderverein \"1920\", e.V.: $HOME; {new string('x', 120)}" };
        Assert.True(await SucceedsAsync("cp", "-r", "--no-preserve=all", scratch.Folder.Path, copy.Folder.Path));

        await using var lease = await copy.OpenAsync();
        Assert.Equal("kept", await AskAsync(lease, "SELECT note FROM copied"));
    }

    [Fact]
    public async Task A_new_release_replaces_older_programs_of_the_same_major_version()
    {
        Assert.SkipWhen(Directory.GetFiles(AppContext.BaseDirectory, "postgres-*.zip") is [], "This build brings no PostgreSQL.");
        await (await scratch.OpenAsync()).DisposeAsync();
        var release = Path.Combine(Directory.GetDirectories(scratch.Folder.Path, "postgres-*").Single(), "release");
        var shipped = await File.ReadAllTextAsync(release);
        await File.WriteAllTextAsync(release, "older");

        await using var lease = await scratch.OpenAsync();

        Assert.Equal(shipped, await File.ReadAllTextAsync(release));
    }

    [Fact]
    public async Task Indexes_are_rebuilt_once_after_the_library_that_sorts_text_has_changed()
    {
        const string IndexFile = "SELECT pg_relation_filenode('sorted_pkey')";
        string? before, after;
        await using (var lease = await scratch.OpenAsync())
        {
            await AskAsync(lease, """
                CREATE COLLATION natural_order (provider = icu, locale = 'und-u-kn');
                CREATE TABLE sorted (name text COLLATE natural_order PRIMARY KEY);
                UPDATE pg_collation SET collversion = 'old' WHERE collname = 'natural_order';
                UPDATE pg_database SET datcollversion = 'old' WHERE datname = current_database()
                """);
            before = await AskAsync(lease, IndexFile);
        }

        await using (var lease = await scratch.OpenAsync())
        {
            after = await AskAsync(lease, IndexFile);
            Assert.NotEqual(before, after);
            Assert.Equal("0", await AskAsync(lease, "SELECT count(*) FROM pg_collation WHERE collversion = 'old'"));
        }

        await using var again = await scratch.OpenAsync();
        Assert.Equal(after, await AskAsync(again, IndexFile));
    }

    [Theory]
    [InlineData("PG_VERSION", "14\n", "needs PostgreSQL 14")]
    [InlineData("postgresql.auto.conf", "work_mem = 'plenty'\n", "invalid value for parameter \"work_mem\"")]
    public async Task A_database_that_cannot_start_names_the_cause(string file, string content, string cause)
    {
        await (await scratch.OpenAsync()).DisposeAsync();
        var path = Path.Combine(scratch.Cluster, file);
        var original = await File.ReadAllTextAsync(path);
        await File.WriteAllTextAsync(path, content);

        var failure = await Record.ExceptionAsync(() => scratch.OpenAsync());
        await File.WriteAllTextAsync(path, original);

        Assert.Contains(cause, Assert.IsType<EnvironmentException>(failure).Message);
    }

    [Fact]
    public async Task A_damaged_database_is_never_replaced_by_an_empty_one()
    {
        await using var damaged = new Scratch();
        Directory.CreateDirectory(Path.Combine(damaged.Cluster, "base"));

        var failure = await Assert.ThrowsAsync<EnvironmentException>(() => damaged.OpenAsync());

        Assert.Contains("Restore it from a backup", failure.Message);
        Assert.True(Directory.Exists(Path.Combine(damaged.Cluster, "base")));
    }

    [Fact]
    public async Task A_data_folder_that_cannot_be_made_is_named()
    {
        await using var blocked = new Scratch();
        await File.WriteAllTextAsync(blocked.Folder.Path, "a file");

        var failure = await Assert.ThrowsAsync<EnvironmentException>(() => blocked.OpenAsync());

        Assert.Contains($"cannot use its data folder {blocked.Folder.Path}", failure.Message);
    }
}
