using System.Security.Cryptography;
using System.Text;
using Mila.Modules.Tests.Payments;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Modules.Tests.Statements;

/// <summary>Rows as release 0.1.0 wrote them, for the cases that its recorded club does not hold.</summary>
public sealed class FirstReleaseTests : CollectingTest
{
    [Fact]
    public async Task A_stored_entry_is_known_and_its_sibling_is_new()
    {
        await StoreAsync(
            "2026-11-09|60.00|DE02120300000000202051|JAHRESBEITRAG2026MITGLIE", "Jan Brandhoff", "Jahresbeitrag 2026 Mitgliedsnummer 12");

        Assert.Equal(1, (await ImportSampleAsync("siblings-2-evening.csv")).AlreadyKnown);
        Assert.Equal(2, (await ImportSampleAsync("siblings-2-evening.csv")).AlreadyKnown);
        Assert.Equal(["12", "13"], (await Club.LinesAsync()).Select(line => line.Purpose![^2..]).Order());
    }

    [Theory]
    [InlineData("layout-george.csv")]
    [InlineData("layout-n26.csv")]
    public async Task An_entry_whose_party_and_purpose_it_had_not_found_is_known(string file)
    {
        await StoreAsync("2026-11-02|120.00||", null, null);

        Assert.Equal(1, (await ImportSampleAsync(file)).AlreadyKnown);
    }

    [Fact]
    public async Task An_entry_that_it_stored_in_other_words_is_asked_about()
    {
        await StoreAsync("2026-11-02|120.00|ILKABRANDHOFF|GUTSCHRIFTBEITRAG", "Ilka Brandhoff", "Gutschrift Beitrag");

        await ImportSampleAsync("control-vr.csv");

        Assert.Single(await Club.LinesAsync(), line => line.Reason == MatchReason.MayBeKnown);
    }

    [Fact]
    public async Task A_batch_that_it_stored_as_one_sum_gives_way_to_its_payments_once()
    {
        await StoreAsync("2026-12-24|-246.00||", null, "SAMMEL-RUECKLASTSCHRIFT");

        foreach (var file in new[] { "returns-1-camt053.xml", "returns-2-camt054.xml", "returns-1-camt053.xml", "returns-2-camt054.xml" })
        {
            await ImportSampleAsync(file);
        }

        Assert.Equal([-123, -123], (await Club.LinesAsync()).Select(line => line.Amount));
    }

    [Fact]
    public async Task A_line_that_stayed_booked_when_its_run_was_reopened_waits_after_the_repair()
    {
        await Club.AddPayerAsync("Ilka Brandhoff");
        var run = await Club.SendAsync(new CreateDebitRun(July));
        await ImportAsync(TestBank.Entry(120, batch: DebitRun.MessageIdOf(run)));
        await Club.QueryAsync<int>("UPDATE payments.bank_lines SET run_id = NULL, entry_id = NULL RETURNING 1");
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Reopen));
        Assert.Single(await Club.LinesAsync(LineState.Booked));

        await Club.QueryAsync<int>("DELETE FROM kernel.data_repairs RETURNING 1");
        await Club.SendAsync(new RunDataRepairs());

        await Club.SendAsync(new ReviewLine((await LineAsync(waiting: true)).Id, LineAction.Book));
        Assert.Equal(0, await OpenAsync());
    }

    [Fact]
    public async Task In_the_books_its_entries_get_their_details_back_and_stay_one_entry_each()
    {
        await StoreAsync("2026-11-02|120.00||", null, null);
        await StoreAsync("2026-12-24|-246.00||", null, "SAMMEL-RUECKLASTSCHRIFT");
        await Club.QueryAsync<int>("UPDATE payments.bank_lines SET status = 'ignored' WHERE purpose IS NULL RETURNING 1");
        await Club.BeginBooksAsync("2026-01-01");

        await ImportSampleAsync("layout-n26.csv");
        await ImportSampleAsync("returns-2-camt054.xml");

        var entries = (await Club.EntriesAsync()).FindAll(entry => entry.Amount != -45);
        Assert.Equal([(1, 120, "Ilka Brandhoff"), (2, -246, null)], entries.Select(entry => (entry.Number, entry.Amount, entry.Party)));
    }

    private async Task<StatementReport> ImportSampleAsync(string file) =>
        await Club.SendAsync(new ImportStatement(await File.ReadAllBytesAsync(Repository.Sample($"bank/{file}"))));

    /// <param name="hashed">Day, amount, party and the first letters of the purpose.</param>
    private async Task StoreAsync(string hashed, string? name, string? purpose)
    {
        static string Literal(string? text) => text is null ? "NULL" : $"'{text}'";

        var print = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(hashed)))[..32];
        var parts = hashed.Split('|');
        await Club.QueryAsync<int>(
            $"INSERT INTO payments.known_entries (id, fingerprint) VALUES (gen_random_uuid(), '{print}') RETURNING 1");
        await Club.QueryAsync<int>($$"""
            INSERT INTO payments.bank_lines
                (id, imported_at, booked_on, amount, name, purpose, status, reason, member_ids, receipt_ids, debit_ids)
            VALUES (gen_random_uuid(), now(), '{{parts[0]}}', {{parts[1]}}, {{Literal(name)}}, {{Literal(purpose)}},
                'unmatched', 'none', '{}', '{}', '{}')
            RETURNING 1
            """);
    }
}
