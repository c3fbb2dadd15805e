using System.IO.Compression;
using System.Text;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using Mila.Payments.Statements.Infrastructure;
using Mila.Payments.Statements.Infrastructure.Tables;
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
        var columns = new Dictionary<string, string> { ["date"] = "Tag", ["amount"] = "Wert" };
        Assert.Equal(1234.50m, StatementFile.Read(table, new(columns, []))[0].Entries.Single().Amount);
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
    [InlineData("Buchungstag;Betrag\n01.01.0001;12,00", "invalid_date")]
    [InlineData("Date,Amount\n01/02/2025,12.00\n03/03/2025,1.00", "invalid_date")]
    [InlineData("Buchungstag;Betrag;Text\n01.07.2025;12,00;Beitrag Nele", "no_purpose_column")]
    [InlineData("Buchungstag;Betrag;Richtung\n01.07.2025;12,00;rein\n01.07.2025;2,00;raus", "unclear_direction")]
    [InlineData("Buchungstag;Betrag;Buchungstext;Name\n01.07.2025;45,00;Lastschrift;Stadtwerke", "unclear_direction")]
    [InlineData("01.07.2025;Beitrag;120,00;\n02.07.2025;Strom;;45,00", "not_a_statement")]
    [InlineData("Buchungstag;Betrag\n31.02.2025;12,00", "invalid_date")]
    public void A_file_of_which_nothing_can_be_read_is_refused_with_its_cause(string content, string code) =>
        Assert.Equal(code, Assert.Throws<RuleViolationException>(() => Read(Encoding.UTF8.GetBytes(content))).Errors[0].Code);

    [Theory]
    [InlineData("Betrag", "120,00", "-45,00")]
    [InlineData("Betrag", "+120,00 €", "\u221245,00 €")]
    [InlineData("Betrag", "120,00 H", "45,00 S")]
    [InlineData("Betrag", "120.00 CR", "45.00 DR")]
    [InlineData("Betrag", "EUR 120,00", "EUR 45,00-")]
    [InlineData("Betrag;Art", "120,00;Eingang", "45,00;Ausgang")]
    [InlineData("Betrag;Währung", "120,00;Euro", "-45,00;eur.")]
    [InlineData("Vz;Betrag", "+;120,00", "-;45,00")]
    [InlineData("Betrag;Buchungstext", "120,00;Gutschrift", "45,00;Belastung")]
    [InlineData("Betrag;Soll/Haben", "120,00;CRDT", "-45,00;DBIT")]
    [InlineData("Einnahmen;Ausgaben", "120,00;-", "-;45,00")]
    [InlineData("Soll;Haben", "0;120", "-45;0")]
    public void The_direction_is_read_however_it_is_written(string header, string moneyIn, string moneyOut) => Assert.Equal(
        [120, -45],
        Read($"Datum;Verwendungszweck;{header}\n01.07.2025;Beitrag;{moneyIn}\n02.07.2025;Strom;{moneyOut}").Select(entry => entry.Amount));

    [Fact]
    public void One_column_for_party_and_purpose_is_taken_apart()
    {
        var payments = Read(
            "Buchungstag;Vorgang;Buchungstext;Umsatz in EUR\n"
            + "01.07.2025;Übertrag;Auftraggeber: Ilka Roth Buchungstext: Beitrag Ben Ref. A12/0;60,00\n"
            + $"02.07.2025;Übertrag;Empfänger: Jan MeerKto/IBAN: {Iban} BLZ/BIC: COBADEFF  Buchungstext: Fahrt Ref. B3/1;-20,00");

        Assert.Equal(
            [("Ilka Roth", null, "Beitrag Ben", "Übertrag"), ("Jan Meer", Iban, "Fahrt", "Übertrag")],
            payments.Select(entry => entry.Payments[0]).Select(each => (each.Name, each.Iban, each.Purpose, each.Kind)));
    }

    [Fact]
    public void A_table_without_a_header_tells_its_amounts_from_its_balances()
    {
        var statement = StatementFile.Read(
            "02.07.2025;Strom;575,00;-45,00\n01.07.2025;Beitrag;620,00;120,00"u8.ToArray(), ColumnChoices.None)[0];

        Assert.Equal([-45, 120], statement.Entries.Select(entry => entry.Amount));
        Assert.Equal((500, 575), (statement.Periods[0].Opening, statement.Periods[0].Closing));
    }

    [Theory]
    [InlineData(-63, "Rückgabe Lastschrift", "Kein gültiges Mandat", "Return MD01")]
    [InlineData(-63, "Retourenbelastung", "Konto gesperrt ORG.BETR.: 60,00 EUR", "Return AC06 60.00")]
    [InlineData(-63, "RUECKBELASTUNG", "OAMT+60,00 COAM+3,00", "Return MS03 60.00")]
    [InlineData(-1063, "Rücklastschrift", "Originalbetr.: 1.060,00 EUR mangels Deckung", "Return AM04 1060.00")]
    [InlineData(-63, "Belastung", "Rücklastschrift, Zahler verstorben", "Return MD07")]
    [InlineData(-63, "Überweisung", "Erstattung Gebühr Rücklastschrift", "Doubtful")]
    [InlineData(-63, "Überweisung", "Rückgabe Pfand", "Doubtful")]
    [InlineData(-63, "Storno", "Beitrag", "Reversal")]
    [InlineData(63, "Storno Rücklastschrift", "Beitrag", "Reversal")]
    [InlineData(63, "Rücküberweisung", "Fahrtkosten", "CameBack")]
    [InlineData(63, "Gutschrift", "Beitrag nach Rücklastschrift", "Ordinary")]
    [InlineData(-63, "Überweisung", "Fahrtkosten", "Ordinary")]
    public void The_banks_words_say_what_a_payment_is(int amount, string kind, string purpose, string expected)
    {
        var payment = Read($"Datum;Buchungstext;Verwendungszweck;Betrag\n01.07.2025;{kind};{purpose};{amount:+0;-0}")[0].Payments[0];

        var original = payment.OriginalAmount is { } given ? Money.ToWire(given) : null;
        Assert.Equal(expected, $"{payment.Nature} {payment.ReturnCode} {original}".Trim());
    }

    [Theory]
    [InlineData("917", "RR01")]
    [InlineData("918", "SL01")]
    [InlineData("919", "FOCR")]
    [InlineData("930", "AC13")]
    [InlineData("931", "FF05")]
    [InlineData("999", "MS03")]
    public void An_MT940_return_gives_its_reason_as_a_key_and_its_original_amount_after_the_line(string key, string code)
    {
        var payment = Read(
            $":20:X\n:25:1/2\n:60F:C251230EUR63,\n:61:251231D63,NRTINONREF\n/OCMT/EUR60,/\n:86:109?34{key}\n:62F:C251231EUR0,")
            .Single().Payments[0];

        Assert.Equal((code, 60), (payment.ReturnCode, payment.OriginalAmount));
    }

    [Fact]
    public void An_entry_that_cannot_be_read_is_named_and_the_others_are_read()
    {
        byte[][] files =
        [
            Camt(Entry(1), Entry(2, on: "soon"), Entry(3)),
            ":20:X\n:25:1/2\n:60F:C251230EUR0,\n:61:251231C1,NTRF\n:61:25123C2,NTRF\n:61:251231C3,NTRF\n:62F:C251231EUR6,"u8.ToArray(),
            "Datum;Betrag\n01.07.2025;1,00\n01.07.2025;zwei\n01.07.2025;3,00\nSumme;6,00"u8.ToArray(),
        ];

        Assert.All(files.Select(file => StatementFile.Read(file, ColumnChoices.None)[0]), statement =>
        {
            Assert.Equal([1, 3], statement.Entries.Select(entry => entry.Amount));
            Assert.Single(statement.Unread);
        });
    }

    [Fact]
    public void A_sample_that_is_cut_off_or_has_a_wrong_character_is_read_or_refused_with_a_cause()
    {
        var random = new Random(1);
        var samples = Directory.GetFiles(Repository.Sample(""), "*", SearchOption.AllDirectories).Order().Select(File.ReadAllBytes);
        List<Exception?> outcomes = [];
        foreach (var sample in samples.SelectMany(sample => Enumerable.Repeat(sample, 15 * Properties.Effort)))
        {
            var changed = sample[..(random.Next(4) == 0 ? random.Next(sample.Length) : sample.Length)];
            changed.AsSpan(random.Next(changed.Length), Math.Min(1, changed.Length)).Fill(random.GetItems("09;,.-\n?\"<x"u8, 1)[0]);
            outcomes.Add(Record.Exception(() => Read(changed)));
        }

        Assert.Equal([], outcomes.Where(outcome => outcome is not (null or RuleViolationException)));
        Assert.Contains(outcomes, outcome => outcome is RuleViolationException);
    }

    private static List<BankEntry> Read(string content) => Read(Encoding.UTF8.GetBytes(content));

    private static List<BankEntry> Read(byte[] content)
    {
        var files = StatementFile.Read(content, ColumnChoices.None);
        return StatementChecks.ReasonToRefuse(files) is { Code: not "other_currency" } refusal
            ? throw new RuleViolationException(refusal)
            : [.. files.SelectMany(file => file.Entries)];
    }
}
