using System.Text.Json.Nodes;
using Mila.SharedKernel.Operations.Backups;
using Npgsql;

namespace Mila.Modules.Tests.Releases;

public sealed class ReleaseTests : ClubTest
{
    public static TheoryData<string> Versions => [.. Release.Versions];

    [Fact]
    public async Task The_present_version_is_on_record()
    {
        if (!Directory.Exists(Release.Present.Folder))
        {
            await Release.Present.RecordAsync(Club);
            Assert.Fail($"It is now: commit {Release.Present.Folder}.");
        }

        Assert.All([Release.Present.Backup, Release.Present.ApiDocument, Release.Present.Help], file => Assert.True(File.Exists(file)));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task The_backup_of_every_release_restores_whole_and_its_club_goes_on(string version)
    {
        var backup = await RestoreAsync(version);

        Assert.Empty(await DifferencesAsync(backup));

        Assert.Equal(30, (await Club.NamesAsync("status=all")).Length);
        using var admin = (await Club.SharedServerAsync()).CreateClient();
        await admin.SignInAsync("admin@demo.example");
        Assert.Contains("SV Beispielstadt", await admin.GetStringAsync("/members"));
        var cycles = await CountCyclesAsync();
        Club.Clock.Advance(TimeSpan.FromDays(366));
        Assert.Equal(0, (await Club.RunAsync("fees", "generate")).ExitCode);
        Assert.True(await CountCyclesAsync() > cycles);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task The_api_of_every_release_still_holds(string version) =>
        AssertNone(ApiBreaks(await File.ReadAllTextAsync(new Release(version).ApiDocument), await Release.ReadApiDocumentAsync(Club)));

    [Theory]
    [MemberData(nameof(Versions))]
    public void The_commands_of_every_release_still_hold(string version) =>
        AssertNone(HelpPromises.Read(File.ReadAllText(new Release(version).Help)).BrokenBy(HelpPromises.Read(Release.ReadHelp())));

    [Fact]
    public async Task A_new_column_or_table_is_no_difference_from_a_backup_but_a_changed_or_lost_row_is()
    {
        var backup = await RestoreAsync("0.1.0");

        await Club.QueryAsync<int>("ALTER TABLE membership.members ADD later text DEFAULT 'x'; CREATE TABLE membership.later (id int)");
        Assert.Empty(await DifferencesAsync(backup));

        await Club.QueryAsync<int>(
            """
            UPDATE membership.members SET city = 'Elsewhere' WHERE member_number = (SELECT min(member_number) FROM membership.members);
            DELETE FROM kernel.settings WHERE key = 'club.city'
            """);
        Assert.Equal(["kernel.settings: 1 lost, 0 new", "membership.members: 1 lost, 1 new"], await DifferencesAsync(backup));
    }

    private static void AssertNone(List<string> breaks) => Assert.True(breaks.Count == 0, string.Join('\n', breaks));

    private static List<string> ApiBreaks(string before, string after) =>
        new ApiPromises(JsonNode.Parse(before)!).Read().BrokenBy(new ApiPromises(JsonNode.Parse(after)!).Read());

    private async Task<long> CountCyclesAsync() => (await Club.QueryAsync<long>("SELECT count(*) FROM fees.cycles")).Single();

    private async Task<string> RestoreAsync(string version)
    {
        var backup = new Release(version).Backup;
        var outcome = await Club.RunAsync("restore", backup);
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Messages));
        return backup;
    }

    /// <summary>Compares each stored row, in the columns that its release had.</summary>
    private async Task<List<string>> DifferencesAsync(string path)
    {
        using var backup = BackupFile.OpenVerified(path);
        await using var database = NpgsqlDataSource.Create(Club.ConnectionString);
        await using var connection = await database.OpenConnectionAsync();
        List<string> differences = [];
        foreach (var table in backup.Manifest.Tables)
        {
            var stored = (await RowsOfAsync(new StreamReader(backup.Open(table))))
                .Select(row => table.Name == "mail.mails" ? HeldBack(row) : row)
                .ToList();
            var restored = await RowsOfAsync(
                await connection.BeginTextExportAsync($"COPY {Catalog.CopyTarget(table.Name, table.Columns)} TO STDOUT"));
            var (lost, added) = (stored.Except(restored).Count(), restored.Except(stored).Count());
            var entriesOfTheRestore = table.Name == "audit.entries" ? 1 : 0;
            if (lost > 0 || restored.Length != table.Rows + entriesOfTheRestore)
            {
                differences.Add($"{table.Name}: {lost} lost, {added} new");
            }
        }

        return differences;

        // The one change that a restore makes on purpose.
        static string HeldBack(string mail) => mail.Replace("\twaiting\t", "\tfailed\t");

        static async Task<string[]> RowsOfAsync(TextReader reader)
        {
            using (reader)
            {
                return (await reader.ReadToEndAsync()).Split('\n', StringSplitOptions.RemoveEmptyEntries);
            }
        }
    }
}
