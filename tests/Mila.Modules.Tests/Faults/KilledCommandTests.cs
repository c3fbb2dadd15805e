using System.Runtime.Versioning;
using System.Text;
using Mila.Modules.Tests.Trust;
using Mila.Testing.Published;

namespace Mila.Modules.Tests.Faults;

[SupportedOSPlatform("linux")]
public sealed class KilledCommandTests(KilledCommandTests.SharedClub shared) : IClassFixture<KilledCommandTests.SharedClub>
{
    private const string DayOfLastRun = "kernel.seen_days";

    private readonly TestClub _club = shared.Club;

    public enum Victim
    {
        Mila,
        PostgreSQL,
    }

    [Theory]
    [InlineData(Victim.Mila)]
    [InlineData(Victim.PostgreSQL)]
    public Task An_import_that_is_killed_leaves_no_trace_and_can_be_repeated(Victim victim)
    {
        var list = Encoding.UTF8.GetBytes($"last_name,email\nAst,ast@{victim}.example\nBaum,baum@{victim}.example\n");
        return KillAndRepeatAsync(victim, "membership.members", 2, "members", "import", _club.WriteFile("list.csv", list));
    }

    [Theory]
    [InlineData(Victim.Mila)]
    [InlineData(Victim.PostgreSQL)]
    public async Task A_generation_that_is_killed_leaves_no_trace_and_bills_once_when_repeated(Victim victim)
    {
        var now = _club.Clock.GetUtcNow();
        _club.Clock.AdjustTime(now.AddYears(-2));
        await _club.AddMemberAsync($"Billed {victim}", $"{now.Year - 3}-01-01");
        _club.Clock.AdjustTime(now);

        await KillAndRepeatAsync(victim, "fees.items", 2, "fees", "generate");
    }

    [Theory]
    [InlineData(Victim.Mila)]
    [InlineData(Victim.PostgreSQL)]
    public async Task A_debit_run_that_is_killed_reserves_nothing_and_leaves_no_file_for_the_bank(Victim victim)
    {
        var today = DateOnly.FromDateTime(_club.Clock.GetUtcNow().UtcDateTime);
        await _club.AddPayerAsync($"Debited {victim}", signed: $"{today.AddDays(-1):O}");
        // The 2nd to the 24th hold no fixed holiday, and a Wednesday is none of Easter's.
        var due = Enumerable.Range(3, 30).Select(today.AddDays).First(day => day is { DayOfWeek: DayOfWeek.Wednesday, Day: > 1 and < 25 });

        await KillAndRepeatAsync(
            victim, "payments.debits", 1, "debits", "create", "--collect-on", $"{due:O}", "--out", Path.Combine(shared.Output, "run.xml"));

        Assert.Equal(["run.xml"], Directory.GetFiles(shared.Output).Select(Path.GetFileName));
        File.Delete(Path.Combine(shared.Output, "run.xml"));
    }

    private async Task KillAndRepeatAsync(Victim victim, string table, int rowsAdded, params string[] command)
    {
        var confirmed = await _club.RowsAsync(DayOfLastRun);
        await using var processes = PublishedClub.Of(_club);
        await using (var obstacle = await Obstacle.PlaceAsync(_club.ConnectionString))
        {
            var running = processes.Start(command);
            await obstacle.CatchAsync();
            if (victim == Victim.Mila)
            {
                await running.StopAsync("KILL");
            }
            else
            {
                await obstacle.KillDatabaseAsync(_club.Environment["MILA_DATA_DIR"]!);
                var outcome = await running.FinishAsync();
                Assert.Matches("(?m)^The database failed: .* repeat the command", outcome.Messages);
                Assert.Equal((3, ""), (outcome.ExitCode, outcome.Output));
            }
        }

        await Eventually.TrueAsync(async () => await _club.NamesAsync() is not null);
        Assert.Equal(confirmed, await _club.RowsAsync(DayOfLastRun));
        Assert.Empty(Directory.GetFiles(shared.Output, "*.xml"));

        Assert.Equal(0, (await _club.RunAsync(command)).ExitCode);
        Assert.Equal(CountIn(confirmed) + rowsAdded, CountIn(await _club.RowsAsync()));

        int CountIn(List<string> rows) => rows.Count(row => row.StartsWith($"{table} ", StringComparison.Ordinal));
    }

    /// <summary>A club with a PostgreSQL of its own to kill, and on the same day as the real processes.</summary>
    public sealed class SharedClub : IAsyncLifetime
    {
        public TestClub Club { get; private set; } = null!;

        public string Output => Directory.CreateDirectory(Path.Combine(Club.Environment["MILA_DATA_DIR"]!, "output")).FullName;

        public async ValueTask InitializeAsync()
        {
            Club = await TestClub.CreateEmbeddedAsync();
            Club.Clock.AdjustTime(TimeProvider.System.GetUtcNow());
            await Club.OpenBankAccountAsync();
            await Club.AddFeeTypeAsync();
        }

        public ValueTask DisposeAsync() => Club.DisposeAsync();
    }
}
