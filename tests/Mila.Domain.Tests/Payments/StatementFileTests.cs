using System.IO.Compression;
using System.Text;
using Mila.Payments.Statements.Domain;
using Mila.Payments.Statements.Infrastructure;
using static Mila.Testing.TestBank;

namespace Mila.Domain.Tests.Payments;

public sealed class StatementFileTests
{
    [Fact]
    public void Every_public_sample_gives_its_expected_figures()
    {
        var rows = File.ReadAllLines(Repository.ReferenceFile("bank/EXPECTED.tsv")).Skip(1).Select(line => line.Split('\t')).ToList();

        Assert.Equal(20, rows.Count);
        Assert.All(rows, row =>
        {
            var entries = Read(File.ReadAllBytes(Repository.ReferenceFile($"bank/{row[0]}")));
            var (credits, debits) = (entries.Sum(entry => Math.Max(entry.Amount, 0)), entries.Sum(entry => Math.Max(-entry.Amount, 0)));
            Assert.Equal(string.Join(' ', row[..4]), $"{row[0]} {entries.Count} {Money.ToWire(credits)} {Money.ToWire(debits)}");
        });
    }

    [Fact]
    public void A_return_is_known_in_each_format_with_its_reason()
    {
        const string Mt940 = ":20:X\n:25:1/2\n:60F:C251230EUR0,\n:61:2601021231D123,NRTINONREF\n"
            + ":86:109?00RETOURE?20EREF+MILA-1?21MREF+M 1SVWZ+Beitr\nag?31DE1?32Ilka?34902\n:62F:D251231EUR123,\n-";
        const string Csv = "Buchungstag;Buchungstext;Verwendungszweck;Umsatz; \n"
            + "31.12.2025;Rücklastschrift;AC04 Konto erloschen;123,00;S\n31.12.2025;Endsaldo;;1,00;H";

        BankEntry[] entries = [Read(Encoding.Latin1.GetBytes(Mt940)).Single(), Read(Encoding.Latin1.GetBytes(Csv)).Single()];

        Assert.All(entries, entry =>
            Assert.Equal((new(2025, 12, 31), -123, "AC04"), (entry.BookedOn, entry.Amount, entry.Payments[0].ReturnCode)));
        Assert.Equal(
            ("Ilka", "Beitrag", "M 1"),
            (entries[0].Payments[0].Name, entries[0].Payments[0].Purpose, entries[0].Payments[0].MandateReference));
    }

    [Fact]
    public void Several_statements_come_in_a_zip_and_an_unknown_table_by_its_named_columns()
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var amount in new[] { 1, 2 })
            {
                using var file = zip.CreateEntry($"{amount}.xml").Open();
                file.Write(Camt(Entry(amount)));
            }
        }

        var table = "Tag;Wert\n01.07.2025;1.234,50"u8.ToArray();
        Assert.Equal([1, 2], Read(packed.ToArray()).Select(entry => entry.Amount));
        Assert.Equal(
            1234.50m,
            StatementFile.Read(table, new Dictionary<string, string> { ["date"] = "Tag", ["amount"] = "Wert" })[0].Entries.Single().Amount);
    }

    [Theory]
    [InlineData("", "empty_file")]
    [InlineData("%PDF-1.7", "pdf_file")]
    [InlineData("Vorname;Nachname\nIlka;Brandhoff", "not_a_statement")]
    [InlineData("<Document xmlns='urn:iso:std:iso:20022:tech:xsd:pain.008.001.08'/>", "not_a_statement")]
    [InlineData("<Document xmlns='urn:iso:std:iso:20022:tech:xsd:camt.053.001.08'><Stmt><Ntry>", "damaged_file")]
    [InlineData("<!DOCTYPE d [<!ENTITY e 'x'>]><Document>&e;</Document>", "xml_entities")]
    [InlineData(":20:X\n:25:1/2\n:60F:C251230EUR0,\n:61:2512311231C12,NTRF", "damaged_file")]
    [InlineData("Buchungstag;Betrag\n01.07.2025;zwölf", "invalid_amount")]
    [InlineData("Buchungstag;Betrag\n31.02.2025;12,00", "invalid_date")]
    public void What_cannot_be_read_in_full_is_refused_with_its_cause(string content, string code) =>
        Assert.Equal(code, Assert.Throws<RuleViolationException>(() => Read(Encoding.UTF8.GetBytes(content))).Errors[0].Code);

    private static List<BankEntry> Read(byte[] content) =>
        [.. StatementFile.Read(content, new Dictionary<string, string>()).SelectMany(file => file.Entries)];
}
