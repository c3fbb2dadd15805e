using System.Xml.Linq;

namespace Mila.Benchmarks;

/// <summary>Billing, a debit run for every member, and its statement.</summary>
internal static class MoneyWork
{
    public static async Task MeasureAsync(Run run)
    {
        await BillAsync(run);
        await CollectAsync(run);
    }

    private static async Task BillAsync(Run run)
    {
        await run.Club.ExecuteAsync("TRUNCATE fees.items; UPDATE fees.fees SET billed_until = NULL, review_on = fee_start");
        await run.Club.SettleAsync();
        await run.OnceAsync(Work.Generation, () => GenerateAsync(run.Size * 10));
        await run.Club.SettleAsync();
        await run.MedianAsync(Work.IdleGeneration, 5, () => GenerateAsync(0));

        async Task GenerateAsync(int cycles) => Run.Expect(await run.Club.PostAsync("billing-runs", ""), $"\"cycles\":{cycles},");
    }

    private static async Task CollectAsync(Run run)
    {
        var club = run.Club;
        await club.RunAsync("settings", "set", "sepa.iban", "DE02300606010002474689");
        await club.RunAsync("settings", "set", "sepa.creditor_id", "DE98ZZZ09999999999");
        await club.ExecuteAsync("""
            INSERT INTO payments.mandates (id, reference, reference_key, iban, account_holder, signed_on)
            SELECT id, 'M' || member_number, 'M' || member_number, 'DE89370400440532013000', last_name, current_date
            FROM membership.members;
            INSERT INTO payments.mandate_links SELECT id, id FROM membership.members;
            ANALYZE payments.mandates, payments.mandate_links
            """);
        await club.SettleAsync();

        // No bank holiday is a Wednesday between the 2nd and the 24th.
        var due = Enumerable.Range(7, 60).Select(days => DateTime.Today.AddDays(days))
            .First(day => day is { DayOfWeek: DayOfWeek.Wednesday, Day: > 1 and < 25 });
        var path = Path.Combine(club.Folder, "debits.xml");
        await run.OnceAsync(Work.DebitRun, () =>
            club.RunAsync("debits", "create", "--collect-on", $"{due:yyyy-MM-dd}", "--from", $"{MemberFile.Year}-01-01", "--out", path));
        await club.SettleAsync();

        var lines = XDocument.Load(path).Descendants().Where(element => element.Name.LocalName == "EndToEndId")
            .Select(id => $"{due:dd.MM.yyyy};120,00;{id.Value}\n");
        var statement = $"Buchungstag;Betrag;Kundenreferenz\n{string.Concat(lines)}";
        await run.OnceAsync(Work.Statement, async () =>
            Run.Expect(await club.PostAsync("statements", statement), $"\"matched\":{run.Size},"));
        await club.SettleAsync();
    }
}
