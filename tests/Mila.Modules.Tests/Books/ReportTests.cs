using System.Globalization;
using System.IO.Compression;
using System.Net;
using System.Text;
using System.Xml.Linq;
using Microsoft.VisualBasic.FileIO;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Reports.Application;
using Mila.Bookkeeping.Reports.Domain;

namespace Mila.Modules.Tests.Books;

public sealed class ReportTests : BooksTest
{
    private const string Untidy = "=1+1 \"Łódź\";<b>{0}";

    private static ReportPeriod Year2025 { get; } = ReportPeriod.OfYear(2025).Value;

    [Fact]
    public async Task The_api_reports_income_and_expenses_apart_and_without_moves()
    {
        var box = await FillAsync();
        var api = await Club.ApiAsync("Kassenprüfung");

        var report = await api.CallAsync("GET books/report?year=2025");

        Assert.Equal(("320.00", "92.00", "1"), (report["income"], report["expenses"], report["uncategorised"]));
        Assert.Equal(("0.00", "78.00"), (report["accounts/0/opening"], report["accounts/0/closing"]));
        Assert.Equal(($"{box}", "100.00", "250.00"), (report["accounts/1/id"], report["accounts/1/opening"], report["accounts/1/closing"]));
        Assert.Equal(
            ["120.00 0.00", "200.00 0.00", "0.00 80.00"],
            report.Body!["categories"]!.AsArray().Select(each => $"{each!["income"]} {each["expenses"]}"));
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await api.CallAsync("GET books/report?year=20255")).Status);
    }

    [Fact]
    public async Task A_period_stands_beside_the_year_before_and_rent_at_the_turn_counts_for_its_year()
    {
        var box = await Club.AddCashBoxAsync(500);
        await Club.TypeEntryAsync(box, "2025-03-01", -80, StandardCategory.Rent);
        Club.SetTime("2026-02-01 12:00");
        var ahead = await Club.TypeEntryAsync(box, "2025-12-22", -90, StandardCategory.Rent);
        var early = await Club.TypeEntryAsync(box, "2025-12-21", -5, StandardCategory.Postage);
        await Club.SendAsync(new ChangeEntry(ahead, new() { Year = 2026 }));

        var report = await Club.SendAsync(new GetReport(ReportPeriod.OfYear(2026).Value));

        await AssertRefusedAsync("other_year", new ChangeEntry(early, new() { Year = 2026 }));
        Assert.Equal(
            [
                "Opening balance 325 500", "Surplus or loss -90 -85", "Income 0 0", "Expenses 90 85",
                "Counted for another year than it was paid in 90 -90", "Closing balance 325 325",
            ],
            new ReportTables(report).All.First().Rows.Select(row => $"{row.Label} {row.Amounts[0]:0} {row.Amounts[1]:0}"));
    }

    [Fact]
    public async Task A_closed_years_report_stays_when_a_fee_is_paid_or_an_entry_corrected_later()
    {
        var ilka = await AddMemberAsync("Ilka Roth");
        var wrong = await Club.TypeEntryAsync(await Club.AddCashBoxAsync(500), "2025-03-01", -80, StandardCategory.Rent);
        await CloseAsync();

        await PayCashAsync(ilka, on: "2026-01-20");
        await Club.SendAsync(new CorrectEntry(wrong, [await PartAsync(-60, StandardCategory.Rent)]));

        var report = await Club.SendAsync(new GetReport(Year2025));
        Assert.Equal(
            (80, 420, 120, 1),
            (report.Figures.Turnover.Expenses, report.Figures.Closing, report.OpenFees.Amount, report.OpenFees.Members));
        Assert.Equal(new(120, -20), (await Club.SendAsync(new GetReport(ReportPeriod.OfYear(2026).Value))).Figures.Turnover);
    }

    [Fact]
    public async Task The_pdf_and_the_spreadsheet_hold_the_figures_and_keep_texts_as_text()
    {
        await FillAsync();

        var pdf = await TextOfAsync(await Club.SendAsync(new ExportBooks(Year2025, BookFormat.Pdf)));
        var journal = await TextOfAsync(await Club.SendAsync(new ExportBooks(Year2025, BookFormat.JournalPdf)));
        var workbook = await Club.RunAsync("books", "export", "--year", "2025", "--format", "xlsx");

        string[] words =
            ["Treasurer’s report 2025", "Provisional", "Closing balance €328.00", "Commercial business €200.00", $"{Untidy} €0.00 €80.00"];
        Assert.All(words, each => Assert.Contains(each, pdf));
        Assert.Contains(Untidy, journal);
        using var zip = new ZipArchive(new MemoryStream(workbook.Bytes));
        var sheets = zip.Entries.Where(entry => entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal))
            .Select(entry => XDocument.Load(entry.Open()))
            .ToList();
        Assert.Contains(Untidy, sheets[^1].Texts("t"));
        Assert.Contains(328, sheets[0].Texts("v").Select(value => decimal.Parse(value, CultureInfo.InvariantCulture)));
        Assert.All(sheets, sheet => Assert.Empty(sheet.Texts("f")));
    }

    [Fact]
    public async Task The_datev_file_has_the_header_and_125_columns_that_an_adviser_expects()
    {
        await FillAsync();
        string[] export = ["books", "export", "--year", "2025", "--format", "datev"];
        var withoutNumbers = await Club.RunAsync(export);
        await Club.SetAsync("books.datev_adviser", "29098");
        await Club.SetAsync("books.datev_client", "55003");

        var outcome = await Club.RunAsync(export);

        var text = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(outcome.Bytes);
        using var parser = new TextFieldParser(new StringReader(text)) { Delimiters = [";"] };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } fields)
        {
            rows.Add(fields);
        }

        Assert.Equal((1, 0), (withoutNumbers.ExitCode, withoutNumbers.Bytes.Length));
        Assert.StartsWith(
            "\"EXTF\";700;21;\"Buchungsstapel\";13;20250801120000000;;\"RE\";\"Mila\";\"\";29098;55003;20250101;5;20250101;20251231;"
            + "\"Kassenbuch 2025\";\"\";1;0;0;\"EUR\";",
            text);
        Assert.Equal([31, 125, 125, 125, 125, 125, 125, 125], rows.Select(row => row.Length));
        Assert.Equal(rows.Count, text.Split("\r\n").Length - 1);
        Assert.Equal(
            [
                "200,00 S 16000 42000 0103 4", "50,00 H 16000 13720 0203 ", "50,00 S 18000 13720 0203 ",
                "120,00 S 18000 40000 0107 1", "80,00 H 18000 63100 0107 1", "12,00 H 18000 13700 0107 ",
            ],
            rows.Skip(2).Select(row => $"{row[0]} {row[1]} {row[6]} {row[7]} {row[9]} {row[36]}"));
        Assert.Equal("'=1+1 \"?ódz\";<b>{0}", rows[2][13]);
        Assert.Equal((60, "Text", $"Musikhaus: {new string('x', 100)}"), (rows[^1][13].Length, rows[^1][20], rows[^1][21]));
        Assert.Contains("1 entry has no category", outcome.Messages);
    }

    /// <returns>The cash box.</returns>
    private async Task<Guid> FillAsync()
    {
        var box = await Club.AddCashBoxAsync(100);
        await ImportAsync(FeeOf(await AddMemberAsync("Ilka Roth")), Paid(80, "Halle"), Paid(12, new('x', 100), "Musikhaus"));
        var group = await Club.AddGroupAsync(Untidy);
        var rent = new EntryInput { CategoryId = await Club.CategoryAsync(StandardCategory.Rent), GroupId = group };
        await Club.SendAsync(new ChangeEntry((await EntryAsync(2)).Id, rent));
        await Club.TypeEntryAsync(box, "2025-03-01", 200, StandardCategory.Sales, Untidy);
        await Club.SendAsync(new MoveMoney(box, (await EntryAsync(1)).AccountId, 50, Day("2025-03-02")));
        return box;
    }
}
