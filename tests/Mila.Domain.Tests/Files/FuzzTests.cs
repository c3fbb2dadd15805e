using System.Security.Cryptography;
using System.Text.Json;
using Mila.Payments.Statements.Domain;
using Mila.Payments.Statements.Infrastructure;
using Mila.Payments.Statements.Infrastructure.Tables;
using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Infrastructure.Json;
using Mila.SharedKernel.Operations.Backups;
using Mila.Testing.Files;
using static Mila.Domain.Tests.Files.MadeMessages;
using static Mila.Testing.Files.MadeFiles;

namespace Mila.Domain.Tests.Files;

/// <summary>Whatever is done to a file, its reader gives a result or a refusal in words, and no other exception.</summary>
public sealed class FuzzTests(ITestOutputHelper output)
{
    // Up to here, an OpenPGP message says how it is to be read.
    private const int MessageHeadLength = 20;

    private static readonly byte[] SavedRows = "1\tIlka\n".Bytes();

    [Fact]
    public void Ods() => Fuzz(ReadList, [Spreadsheet("club.ods"), TestSheets.Of("ods", "Name;PLZ\n#Ilka;1\n~Timo;2"), RepeatingOds()]);

    [Fact]
    public void Xlsx() =>
        Fuzz(ReadList, [Spreadsheet("club.xlsx"), TestSheets.Of("xlsx", "Name;PLZ\n~Timo;2"), .. Samples("members/*.xlsx")]);

    [Fact]
    public void Xls() => Fuzz(ReadList, [Spreadsheet("club.xls")]);

    [Fact]
    public void Member_lists() => Fuzz(ReadList, Samples("members/*.csv"));

    [Fact]
    public void Camt() => Fuzz(ReadStatement, Samples("bank/*.xml", "bank-with-run/*.xml"));

    [Fact]
    public void Mt940() => Fuzz(ReadStatement, Samples("bank/*.sta", "bank-with-run/*.sta"));

    [Fact]
    public void Bank_tables() => Fuzz(ReadStatement, [.. Samples("bank/*.csv", "bank/*.xlsx", "bank-with-run/0*.csv"), RepeatingOds()]);

    [Fact]
    public void Packed_statements() => Fuzz(
        ReadStatement, [Zip([.. Samples("bank/two*", "bank/*.sta", "bank/layout-f*").Select((file, index) => ($"{index}", file))])]);

    [Fact]
    public void Backups() => Fuzz(ReadBackup, [BackupWith(SmallManifest())]);

    // With the right checksum, or no change would get past that.
    [Fact]
    public void Manifests() => Fuzz(manifest => ReadBackup(BackupWith(manifest)), [SmallManifest()]);

    [Fact]
    public void Encrypted_backups()
    {
        var message = Encrypted(Packet(BackupWith(SmallManifest())));
        ReadBackup(message);

        Fuzz(ReadBackup, [message]);
        Fuzz(head => ReadBackup([.. head, .. message[MessageHeadLength..]]), [message[..MessageHeadLength]]);
    }

    // Changed before it is encrypted, or no change would get past the message's own checksum.
    [Fact]
    public void Decrypted_backups()
    {
        var packet = Packet(BackupWith(SmallManifest()));

        Fuzz(changed => ReadBackup(Encrypted(changed)), [packet]);
        Fuzz(head => ReadBackup(Encrypted([.. head, .. packet[MessageHeadLength..]])), [packet[..MessageHeadLength]]);
    }

    private static byte[] Spreadsheet(string name) =>
        File.ReadAllBytes(Path.Combine(Repository.Root, "tests", "Mila.Kernel.Tests", "Tables", "Samples", name));

    private static byte[][] Samples(params string[] patterns) =>
    [
        .. patterns.SelectMany(pattern => Directory.GetFiles(Repository.Sample(""), pattern))
            .Order(StringComparer.Ordinal)
            .Select(File.ReadAllBytes),
    ];

    private static byte[] RepeatingOds() => MadeFiles.Ods(OdsRow("Buchungstag", "Betrag", "Name", "Verwendungszweck") + """
        <t:table-row t:number-rows-repeated='2'>
          <t:table-cell o:value-type='date' o:date-value='2025-07-01' t:number-rows-spanned='2'/>
          <t:table-cell o:value-type='float' o:value='12'><x:p>012</x:p></t:table-cell>
          <t:table-cell t:number-columns-repeated='2'><x:p>a<x:s x:c='2'/>b<x:tab/></x:p></t:table-cell>
        </t:table-row>
        """);

    private static string ChecksumOf(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    private static byte[] SmallManifest() => JsonSerializer.SerializeToUtf8Bytes(
        new Manifest(
            Manifest.PresentFormat,
            "0.1.0",
            DateTimeOffset.UnixEpoch,
            "key",
            new() { ["a"] = ["1_Initial", "2_Later"] },
            [new("a.b", ["id", "name"], 1, ChecksumOf(SavedRows)), new("a.c", ["id", "name"], 1, ChecksumOf(SavedRows))],
            new() { ["a.numbers"] = 7 }),
        WireJson.Options);

    private static byte[] BackupWith(byte[] manifest) => Zip(
        (SavedTable.EntryNameOf("a.b"), SavedRows),
        (SavedTable.EntryNameOf("a.c"), SavedRows),
        (Manifest.EntryName, manifest),
        (Manifest.ChecksumEntryName, ChecksumOf(manifest).Bytes()));

    private static void ReadList(byte[] file)
    {
        var table = TableReader.OpenLaidOut(new MemoryStream(file), key => key is "name" or "vorname" or "nachname" or "plz");
        table.ThrowIfFailed();
        Assert.Equal(table.Value.RowCount, table.Value.Rows.Count());
    }

    private static void ReadStatement(byte[] file)
    {
        var recognition = new EntryRecognition([], FirstReleaseEntries.None);
        foreach (var statement in StatementFile.Read(file, ColumnChoices.None))
        {
            Assert.All(statement.Entries, entry => Assert.Equal(entry.Amount, entry.Payments.Sum(payment => payment.Amount)));
            Assert.All(statement.Unread, cause => Assert.NotEmpty(cause.Message.ToString()));
            Assert.Equal(statement.Entries.Count, recognition.Recognise(statement).Count);
        }
    }

    private static void ReadBackup(byte[] file)
    {
        var path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());
        try
        {
            File.WriteAllBytes(path, file);
            using var backup = BackupFile.OpenVerified(path, Passphrase);
            Assert.All(backup.Manifest.Tables, table => Assert.NotEmpty(Catalog.CopyTarget(table.Name, table.Columns)));
            Assert.All(backup.Manifest.Migrations.Values, Assert.NotNull);
            Assert.NotNull(backup.Manifest.Sequences);
        }
        finally
        {
            File.Delete(path);
        }
    }

    private void Fuzz(Action<byte[]> read, byte[][] seeds)
    {
        Dictionary<string, int> outcomes = [];
        Dictionary<string, string> faults = [];
        foreach (var seed in FuzzSeeds.For(usualRounds: 200))
        {
            var random = new Random(seed);
            var file = Mutations.Apply(seeds[random.Next(seeds.Length)], random);
            var thrown = Record.Exception(() => read(file));
            var outcome = thrown switch
            {
                null => "read",
                RuleViolationException { Errors: [var refusal], Message.Length: > 0 } => refusal.Code,
                _ => "fault",
            };
            outcomes[outcome] = outcomes.GetValueOrDefault(outcome) + 1;
            if (outcome == "fault")
            {
                faults.TryAdd($"{thrown!.StackTrace}", $"MILA_FUZZ_SEED={seed}: {thrown}");
            }
        }

        output.WriteLine(string.Join(", ", outcomes.OrderByDescending(each => each.Value).Select(each => $"{each.Value} {each.Key}")));
        Assert.True(faults.Count == 0, string.Join("\n\n", faults.Values));
    }
}
