using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Mila.SharedKernel.Operations.Backups;
using Mila.Testing.Files;

namespace Mila.Modules.Tests.Trust;

/// <summary>Whatever a backup with the right checksums holds, it is restored, or refused in words with the club as it was.</summary>
public sealed class RestoreFuzzTests(ITestOutputHelper output) : ClubTest
{
    private static readonly string EarlierBackup = Path.Combine(Repository.Root, "tests", "releases", "0.1.0", "money-club.zip");

    [Fact]
    public async Task A_changed_backup_is_restored_or_changes_nothing()
    {
        // The rows of an earlier release go through the migrations too.
        await Club.FillDemoAsync(5);
        var present = Club.WriteFile("present.zip", []);
        await Club.RunAsync("backup", present);
        string[] samples = [EarlierBackup, present];
        var (restored, refused) = (0, 0);
        List<string> faults = [];

        foreach (var seed in FuzzSeeds.For(usualRounds: 4))
        {
            var file = Club.WriteFile("changed.zip", Change(File.ReadAllBytes(samples[seed % samples.Length]), new(seed)));
            var before = await Club.RowsAsync();

            var outcome = await RestoreAsync(file);

            if (outcome.ExitCode == 0)
            {
                restored++;
            }
            else if (IsRefusal(outcome) && before.SequenceEqual(await Club.RowsAsync()))
            {
                refused++;
            }
            else
            {
                faults.Add($"MILA_FUZZ_SEED={seed}: exit code {outcome.ExitCode}, {outcome.Messages}");
            }
        }

        output.WriteLine($"{restored} restored, {refused} refused");
        Assert.True(faults.Count == 0, string.Join("\n\n", faults));
    }

    [Theory]
    [InlineData("\"last_name\"", "\"lost_name\"")]
    [InlineData("\"last_name\"", "\"first_name\"")]
    [InlineData("\"sequences\":{", "\"sequences\":{\"no.such\":1,")]
    public async Task A_manifest_that_does_not_fit_its_release_is_refused(string right, string wrong)
    {
        var files = MadeFiles.Unzip(File.ReadAllBytes(EarlierBackup)).ToDictionary();
        files[Manifest.EntryName] = JsonNode.Parse(files[Manifest.EntryName])!.ToJsonString().Replace(right, wrong).Bytes();

        Assert.Contains("This file is damaged", (await RestoreAsync(Club.WriteFile("changed.zip", Pack(files)))).Messages);
    }

    [Fact]
    public async Task A_broken_search_text_is_refused()
    {
        var files = MadeFiles.Unzip(File.ReadAllBytes(EarlierBackup)).ToDictionary();
        var table = SavedTable.EntryNameOf("membership.search_entries");
        Replace(files, table, Encoding.UTF8.GetString(files[table]).Replace("':1", "':x").Bytes());

        Assert.Contains("This file is damaged", (await RestoreAsync(Club.WriteFile("changed.zip", Pack(files)))).Messages);
    }

    private static bool IsRefusal(CommandOutcome outcome) =>
        outcome.ExitCode == 1 && (outcome.Messages.Contains("Nothing was changed") || outcome.Messages.Contains("newer Mila"));

    private static string ChecksumOf(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    private static byte[] Change(byte[] backup, Random random)
    {
        var files = MadeFiles.Unzip(backup).ToDictionary();
        if (random.Next(6) == 0)
        {
            files[Manifest.EntryName] = Mutations.Apply(files[Manifest.EntryName], random);
        }
        else
        {
            string[] filled = [.. files.Keys.Where(name => name.EndsWith(".tsv", StringComparison.Ordinal) && files[name].Length > 0)];
            var table = filled[random.Next(filled.Length)];
            Replace(files, table, random.Next(4) == 0 ? Mutations.Apply(files[table], random) : ChangeCell(files[table], random));
        }

        return Pack(files);
    }

    private static void Replace(Dictionary<string, byte[]> files, string table, byte[] rows)
    {
        var manifest = Encoding.UTF8.GetString(files[Manifest.EntryName]);
        (files[Manifest.EntryName], files[table]) = (manifest.Replace(ChecksumOf(files[table]), ChecksumOf(rows)).Bytes(), rows);
    }

    private static byte[] Pack(Dictionary<string, byte[]> files)
    {
        files[Manifest.ChecksumEntryName] = ChecksumOf(files[Manifest.EntryName]).Bytes();
        return MadeFiles.Zip([.. files.Select(file => (file.Key, file.Value))]);
    }

    // Another row's value has the right type, so it gets past COPY to the constraints and the migrations.
    private static byte[] ChangeCell(byte[] table, Random random)
    {
        var rows = Array.ConvertAll(Encoding.Latin1.GetString(table).Split('\n')[..^1], row => row.Split('\t'));
        var (cells, column) = (rows[random.Next(rows.Length)], random.Next(rows[0].Length));
        cells[column] = random.Next(4) switch
        {
            0 => @"\N",
            1 => rows[random.Next(rows.Length)][column],
            _ => Encoding.Latin1.GetString(Mutations.Apply(Encoding.Latin1.GetBytes(cells[column]), random)),
        };
        return Encoding.Latin1.GetBytes(string.Concat(rows.Select(row => $"{string.Join('\t', row)}\n")));
    }

    private async Task<CommandOutcome> RestoreAsync(string file)
    {
        try
        {
            return await Club.RunAsync("restore", file, "--replace");
        }
        catch (Exception exception)
        {
            return new(-1, [], $"{exception}");
        }
    }
}
