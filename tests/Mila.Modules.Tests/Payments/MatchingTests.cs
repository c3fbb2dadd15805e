using System.Diagnostics;
using Mila.Modules.Tests.Statements;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Reminders.Application;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using ZXing;
using static Mila.Testing.TestBank;

namespace Mila.Modules.Tests.Payments;

public sealed class MatchingTests : ClubTest
{
    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
    }

    [Fact]
    public async Task A_batch_credit_settles_its_run_and_a_return_reopens_the_fee_with_the_charge_apart()
    {
        var (ilka, timo) = (await Club.AddPayerAsync("Ilka Brandhoff"), await Club.AddPayerAsync("Timo Quandel", OtherIban));
        var run = await Club.SendAsync(new CreateDebitRun(new(Day("2025-07-01"))));
        var file = await Club.DebitFileAsync(run);

        var report = await ImportAsync(
            Entry(-123, endToEnd: file.Texts("EndToEndId")[0], returned: "AC04"), Entry(240, batch: file.Texts("PmtInfId")[0]));

        Assert.Equal((2, 240, 123, 2), (report.Entries, report.Credits, report.Debits, report.Matched));
        Assert.Equal(("2025: 120.00 unpaid", "2025: 120.00 paid"), (await Club.CyclesAsync(ilka), await Club.CyclesAsync(timo)));
        Assert.Equal([120, -120], (await Club.FeeAsync(ilka)).Payments.Select(line => line.Amount));
        Assert.Equal(3, (await Club.SendAsync(new GetDebitRun(run, new()))).Run.Charges);
        Assert.Contains("account closed", (await Club.SendAsync(new GetMandate(ilka))).Obstacle!.ToString());

        await Club.SendAsync(new ReviewLine((await LinesAsync(waiting: false)).Single(line => line.Amount < 0).Id, LineAction.Undo));
        Assert.Equal(("2025: 120.00 paid", null), (await Club.CyclesAsync(ilka), (await Club.SendAsync(new GetMandate(ilka))).Obstacle));
    }

    [Fact]
    public async Task Sure_transfers_are_booked_a_name_is_only_suggested_and_thanks_wait_for_a_person()
    {
        Guid[] members =
        [
            await Club.AddMemberAsync("By Reference", "2025-01-01"), await Club.AddMemberAsync("By Number", "2025-01-01"),
            await Club.AddPayerAsync("Elder Sibling", reference: "FAM-1"), await Club.AddPayerAsync("Younger Sibling", reference: "FAM-1"),
            await Club.AddMemberAsync("Jörg Müller", "2025-01-01"),
        ];

        var report = await ImportAsync(
            Entry(120, $"Beitrag {PaymentReference.Of(members[0]).ToLowerInvariant().Insert(5, " ")}"),
            Entry(120, "Mitgliedsbeitrag 2025 Mitgl.-Nr. 2"),
            Entry(240, "Kinder", iban: Iban),
            Entry(120, "Beitrag", "MUELLER, JOERG"),
            Entry(35, "Danke", "A Stranger"),
            Entry(-9, "Kontofuehrung"));

        Assert.Equal((6, 635, 3, 1, 2), (report.Entries, report.Credits, report.Matched, report.Suggested, report.Unmatched));
        Assert.Equal([0, 0, 0, 0, 120], await OpenAsync(members));

        var waiting = await LinesAsync(waiting: true);
        await Club.SendAsync(new ReviewLine(waiting[0].Id, LineAction.Book));
        await Club.SendAsync(new ReviewLine(waiting[1].Id, LineAction.Book, [members[3]]));
        await Club.SendAsync(new ReviewLine((await LinesAsync(waiting: false)).Single(line => line.Amount == 240).Id, LineAction.Undo));
        Assert.Equal([0, 0, 120, 85, 0], await OpenAsync(members));

        Club.Clock.Advance(TimeSpan.FromDays(181));
        await Club.SendAsync(new ForgetUnassignedDetails());
        Assert.Equal([2], await Club.QueryAsync<long>("SELECT count(*) FROM payments.bank_lines WHERE purpose IS NULL"));
    }

    [Fact]
    public async Task Overlapping_statements_book_nothing_twice_while_two_equal_payments_on_one_day_both_count()
    {
        var member = await Club.AddMemberAsync(joined: "2025-01-01");
        var ten = Entry(10, PaymentReference.Of(member));

        await Club.SendAsync(new ImportStatement(Camt(ten), DryRun: true));
        Assert.Equal(1, (await ImportAsync(ten)).Matched);
        var both = await ImportAsync(ten, ten);
        Assert.Equal((1, 1), (both.Matched, both.AlreadyKnown));
        Assert.Equal(2, (await ImportAsync(ten, ten)).AlreadyKnown);
        await ImportAsync(Entry(5, PaymentReference.Of(member), bankRef: "A"));
        await ImportAsync(Entry(5, PaymentReference.Of(member), bankRef: "B"));

        Assert.Equal([90], await OpenAsync([member]));
    }

    [Theory]
    [InlineData("A", null)]
    [InlineData(null, "A")]
    public async Task An_entry_is_booked_once_even_if_only_one_of_two_files_gives_the_banks_reference(string? first, string? second)
    {
        var member = await Club.AddMemberAsync(joined: "2025-01-01");

        await ImportAsync(Entry(10, PaymentReference.Of(member), bankRef: first));
        var again = await ImportAsync(Entry(10, PaymentReference.Of(member), bankRef: second));

        Assert.Equal(1, again.AlreadyKnown);
        Assert.Equal([110], await OpenAsync([member]));
    }

    [Fact]
    public async Task Another_currency_is_named_and_an_empty_statement_says_so()
    {
        var api = await Club.ApiAsync("Kassenwart");
        var francs = System.Text.Encoding.UTF8.GetString(Camt(Entry(5))).Replace("EUR", "CHF");

        Assert.Contains("CHF", (await api.CallAsync("POST statements", francs))["detail"]);
        Assert.Equal("5.00", (await api.CallAsync("POST statements?dry_run=true", francs.Replace("CHF", "EUR")))["credits"]);
        Assert.Equal(
            "This statement has no booked entries.\n",
            (await Club.RunAsync("statements", "import", Club.WriteFile("empty.xml", Camt()))).Output);
    }

    [Fact]
    public async Task Reminders_climb_one_level_at_a_time_spare_those_in_a_run_and_carry_a_GiroCode_that_scans()
    {
        var member = await Club.AddMemberAsync("Jörg Müller", "2024-01-01");
        await Club.AddPayerAsync("In A Run");
        await Club.SendAsync(new CreateDebitRun(new(Day("2025-07-01"))));
        Assert.Empty(await Club.SendAsync(new PreviewReminders(2)));

        var batch = await Club.SendAsync(new SendReminders(1));

        Assert.Empty(await Club.SendAsync(new PreviewReminders(1)));
        Club.SetTime("2025-06-30 12:00");
        Assert.Equal(member, Assert.Single(await Club.SendAsync(new PreviewReminders(2))).Reminder.PayerId);
        Assert.All((await Club.FeeAsync(member)).Cycles, cycle => Assert.True(cycle.IsTouched));
        Assert.Equal(
            $"BCD\n002\n1\nSCT\n\nTSV Gruen + Weiss\nDE02300606010002474689\nEUR240.00\n\n\n{PaymentReference.Of(member)} Joerg Mueller",
            await ScanAsync(await Club.SendAsync(new PrintReminders(batch))));
    }

    // The code holds a random reference, and ZXing misses a few sound codes at any one size. A phone tries frame after frame too.
    private async Task<string?> ScanAsync(Download letters)
    {
        var pdf = Club.WriteFile("letters.pdf", await letters.BytesAsync());
        return await ScanAsync(pdf, 1240, 1754) ?? await ScanAsync(pdf, 1654, 2339) ?? await ScanAsync(pdf, 1050, 1485);
    }

    private static async Task<string?> ScanAsync(string pdf, int width, int height)
    {
        using var render = Process.Start(
            "pdftoppm", ["-gray", "-singlefile", "-scale-to-x", $"{width}", "-scale-to-y", $"{height}", pdf, pdf]);
        await render.WaitForExitAsync();
        var page = new RGBLuminanceSource(
            (await File.ReadAllBytesAsync($"{pdf}.pgm"))[^(width * height)..], width, height, RGBLuminanceSource.BitmapFormat.Gray8);
        return new BarcodeReaderGeneric { Options = { TryHarder = true, PossibleFormats = [BarcodeFormat.QR_CODE] } }.Decode(page)?.Text;
    }

    private Task<StatementReport> ImportAsync(params string[] entries) => Club.SendAsync(new ImportStatement(Camt(entries)));

    private async Task<List<BankLine>> LinesAsync(bool waiting) =>
        await Club.LinesAsync(waiting ? LineState.Waiting : LineState.Booked);

    private async Task<IEnumerable<decimal>> OpenAsync(Guid[] members) =>
        (await Task.WhenAll(members.Select(Club.FeeAsync))).Select(fee => fee.Open);
}
