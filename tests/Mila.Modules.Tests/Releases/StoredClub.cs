using Mila.Modules.Tests.Releases.Facts;
using Npgsql;

namespace Mila.Modules.Tests.Releases;

/// <summary>A club as a release has left it, and the two ways in which it reaches today's Mila.</summary>
internal sealed record StoredClub(Release Release, string Name)
{
    private string Backup => Release.BackupOf(Name);

    public async Task RestoreAsync(TestClub club)
    {
        var outcome = await club.RunAsync("restore", Backup);
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Messages));
    }

    /// <summary>Makes an empty database what the release had. Mila updates it in place when it next starts.</summary>
    public async Task LoadAsync(TestClub club)
    {
        await club.QueryAsync<int>(await File.ReadAllTextAsync(Release.Schema));

        await using var connection = new NpgsqlConnection($"{club.ConnectionString};Pooling=false");
        await connection.OpenAsync();

        // A replica checks no foreign keys, so the order of the tables does not matter.
        await ExecuteAsync(connection, "SET session_replication_role = replica");
        var backup = StoredBackup.Read(Backup);
        foreach (var table in backup.Tables)
        {
            await ExecuteAsync(connection, $"DELETE FROM {table.Name}");
            await using var copy = await connection.BeginTextImportAsync($"COPY {table.CopyTarget(table.Columns)} FROM STDIN");
            await copy.WriteAsync(string.Concat(table.Rows.Select(row => row + "\n")));
        }

        foreach (var (sequence, value) in backup.Sequences)
        {
            await ExecuteAsync(connection, $"SELECT setval('{sequence}', {value})");
        }
    }

    public async Task<List<string>> FactDifferencesAsync(TestClub club)
    {
        var expected = File.ReadLines(Release.FactsOf(Name)).Select(ClubFact.Parse).ToList();
        foreach (var correction in IntendedCorrections.Of(Release, Name))
        {
            expected = correction.ApplyTo(expected);
        }

        return FactComparison.Differences(expected, await FactReader.ReadAsync(club));
    }

    /// <summary>To be asked before the facts, as signing in adds rows.</summary>
    public Task<List<string>> RowDifferencesAsync(TestClub club, bool wasRestored)
    {
        var rewritten = IntendedCorrections.Of(Release, Name).SelectMany(correction => correction.Rewritten);
        return new RowComparison(club, [.. rewritten], wasRestored).DifferencesAsync(StoredBackup.Read(Backup));
    }

    private static async Task ExecuteAsync(NpgsqlConnection connection, string sql)
    {
        await using var command = new NpgsqlCommand(sql, connection);
        await command.ExecuteNonQueryAsync();
    }
}
