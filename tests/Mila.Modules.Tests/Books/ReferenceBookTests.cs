using System.Globalization;
using Mila.Bookkeeping.Reports.Application;
using Mila.Bookkeeping.Reports.Domain;
using Mila.Payments.Statements.Application;

namespace Mila.Modules.Tests.Books;

public sealed class ReferenceBookTests
{
    private static readonly string[] InOtherCurrencies =
        ["camt053_v08_swiss.xml", "camt053_v08_valid.xml", "camt054_v08_batch.xml", "mt940_mref_colon_after_break.sta"];

    [Fact]
    public async Task Every_euro_file_of_real_banks_gives_books_with_its_credits_and_debits()
    {
        var rows = (await File.ReadAllLinesAsync(Repository.ReferenceFile("bank/EXPECTED.tsv"))).Skip(1).Select(line => line.Split('\t'));
        var allTime = ReportPeriod.Of(new(1990, 1, 1), new(2099, 12, 31)).Value;
        var euroFiles = rows.Where(row => !InOtherCurrencies.Contains(row[0])).ToList();

        Assert.Equal(16, euroFiles.Count);
        foreach (var row in euroFiles)
        {
            await using var club = await TestClub.CreateAsync();
            await club.BeginBooksAsync("1990-01-01");
            await club.SendAsync(new ImportStatement(await File.ReadAllBytesAsync(Repository.ReferenceFile($"bank/{row[0]}"))));

            var figures = (await club.SendAsync(new GetReport(allTime))).Figures;

            var credits = decimal.Parse(row[2], CultureInfo.InvariantCulture);
            var debits = decimal.Parse(row[3], CultureInfo.InvariantCulture);
            var count = $"{(await club.EntriesAsync()).Count}";
            Assert.Equal(
                (row[0], row[1], credits, debits, credits - debits),
                (row[0], count, figures.Turnover.Income, figures.Turnover.Expenses, figures.Closing - figures.Opening));
        }
    }
}
