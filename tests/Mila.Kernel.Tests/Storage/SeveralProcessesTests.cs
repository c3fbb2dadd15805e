using System.Diagnostics;
using Npgsql;
using static Mila.Kernel.Tests.Storage.Scratch;

namespace Mila.Kernel.Tests.Storage;

public sealed class SeveralProcessesTests : IClassFixture<Scratch>
{
    private static readonly string[] AsOrdinaryUser = ["setpriv", "--reuid=1", "--regid=1", "--clear-groups"];

    private readonly Scratch _scratch;

    public SeveralProcessesTests(Scratch scratch)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "These tests use Linux's signals and tools.");
        _scratch = scratch;
    }

    [Fact]
    public async Task Processes_that_start_together_after_an_interrupted_setup_share_one_database()
    {
        await using var fresh = new Scratch();
        var home = Path.GetDirectoryName(fresh.Cluster)!;
        using (var interrupted = new Holder(fresh))
        {
            await UntilAsync(() => Task.FromResult(
                Directory.Exists(home) && Directory.GetDirectories(home).Any(draft => File.Exists(Path.Combine(draft, "PG_VERSION")))));
            interrupted.KillWithChildren();
            await interrupted.RestOfOutputAsync();
        }

        using Holder first = new(fresh), second = new(fresh), third = new(fresh);
        await Task.WhenAll(first.OpenedAsync(), second.OpenedAsync(), third.OpenedAsync());
        var outputs = await Task.WhenAll(first.FinishAsync(), second.FinishAsync(), third.FinishAsync());

        Assert.Equal(["finished", "finished", "finished"], outputs);
        Assert.Equal([fresh.Cluster], Directory.GetDirectories(home));
        Assert.False(fresh.ServerRuns);
    }

    [Fact]
    public async Task A_command_that_started_the_database_ends_its_output_while_others_go_on()
    {
        using var command = new Holder(_scratch);
        await command.OpenedAsync();
        await using var lease = await _scratch.OpenAsync();
        var server = _scratch.ServerId;

        Assert.Equal("finished", await command.FinishAsync());
        Assert.Equal(server, _scratch.ServerId);
    }

    [Fact]
    public async Task Ctrl_C_lets_Mila_finish_before_the_database_stops()
    {
        using var mila = new Holder(_scratch);
        await mila.OpenedAsync();

        await mila.SignalGroupAsync("INT");

        Assert.Equal("finished", await mila.RestOfOutputAsync());
        Assert.False(_scratch.ServerRuns);
    }

    [Fact]
    public async Task The_database_of_a_killed_Mila_is_taken_over_and_stopped_by_the_next()
    {
        using var mila = new Holder(_scratch);
        await mila.OpenedAsync();
        var server = _scratch.ServerId;
        await mila.SignalGroupAsync("KILL");
        await mila.RestOfOutputAsync();

        await using (await _scratch.OpenAsync())
        {
            Assert.Equal(server, _scratch.ServerId);
        }

        Assert.False(_scratch.ServerRuns);
    }

    [Fact]
    public async Task A_database_that_dies_under_a_running_Mila_comes_back_with_what_was_saved()
    {
        await using var lease = await _scratch.OpenAsync();
        await AskAsync(lease, "CREATE TABLE survivor AS SELECT 'kept' AS note");
        await using var pool = NpgsqlDataSource.Create(lease.ConnectionString);
        await using var question = pool.CreateCommand("SELECT note FROM survivor");
        await question.ExecuteScalarAsync();
        using var server = Process.GetProcessById(_scratch.ServerId);

        server.Kill();

        await UntilAsync(async () => await Record.ExceptionAsync(async () =>
        {
            Assert.NotEqual(server.Id, _scratch.ServerId);
            Assert.Equal("kept", await question.ExecuteScalarAsync());
        }) is null);
    }

    [Fact]
    public async Task The_server_does_not_get_the_secrets_in_Milas_environment()
    {
        using var mila = new Holder(_scratch, "env", "SMTP_PASSWORD=hush");
        await mila.OpenedAsync();
        await using var lease = await _scratch.OpenAsync();

        var names = await AskAsync(
            lease, "CREATE TEMP TABLE line (text text); COPY line FROM PROGRAM 'env'; SELECT string_agg(text, ' ') FROM line");

        Assert.Contains("PGDATA=", names);
        Assert.DoesNotContain("hush", names);
        await mila.FinishAsync();
    }

    [Fact]
    public async Task An_ordinary_users_database_stays_theirs_after_root_has_opened_it()
    {
        Assert.SkipUnless(Environment.IsPrivilegedProcess, "Only root can change users.");
        Assert.SkipUnless(await SucceedsAsync([.. AsOrdinaryUser, "test", "-x", Holder.Program]), "Other users cannot run this build.");
        await using var theirs = new Scratch();
        Assert.True(await SucceedsAsync("chown", "1:1", theirs.Root));

        foreach (var launcher in new[] { AsOrdinaryUser, [], AsOrdinaryUser })
        {
            using var mila = new Holder(theirs, launcher);
            await mila.OpenedAsync();
            Assert.Contains("Uid:\t1\t1\t1\t1", await File.ReadAllTextAsync($"/proc/{theirs.ServerId}/status"));
            Assert.Equal("finished", await mila.FinishAsync());
        }
    }
}
