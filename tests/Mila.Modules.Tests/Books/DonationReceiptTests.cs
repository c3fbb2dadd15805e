using Mila.Bookkeeping.Donations.Application;
using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Membership.Leaving.Application;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Statements.Application;

namespace Mila.Modules.Tests.Books;

public sealed class DonationReceiptTests : DonationsTest
{
    [Fact]
    public async Task A_single_receipt_fills_the_form_and_keeps_a_name_as_text()
    {
        var gift = await GiveAsync(await AddFirmAsync("<b>Müller</b> {0} [betrag]", "AT"), 401.01m);

        var receipt = await Club.SendAsync(new IssueReceipt(gift));

        Assert.Contains(
            "Einzeln Z-2025-0001 <b>Müller</b> {0} [betrag], Ring, Wels, ÖSTERREICH: 401,01 € (vierhundertein Euro und ein Cent) "
            + "am 01.07.2025, Geldzuwendung, Verzicht: Nein. Förderung der Kunst, Lüneburg-Süd, 33/270/01234, 15.03.2021. "
            + "Lüneburg, 01.08.2025 Unterschrift für den Verein",
            await TextAsync(receipt));
        Assert.Contains("<b>Müller</b> {0} [betrag]", await PageAsync($"/books/donations/receipts/{receipt.Id}", "Kassenprüfung"));
    }

    [Fact]
    public async Task January_gives_each_donor_one_receipt_for_the_closed_year_and_names_who_is_left_out()
    {
        var (ilka, udo) = (await AddDonorAsync(), await AddDonorAsync("Udo Alt"));
        await GiveAsync(ilka, 100, "2025-02-01");
        await GiveAsync(ilka, 250);
        await GiveAsync(await AddDonorAsync("Anna Fort", left: "2025-06-30"));
        await GiveAsync(await AddDonorAsync("Kim Klein"), 49.99m);
        await GiveAsync(await AddMemberAsync("Otto Ohne"));
        await GiveAsync(udo);
        await GiveAsync(null, 20);
        await Club.SendAsync(new SetDeath(udo, Day("2025-07-20")));
        await CloseAsync();
        await GiveAsync(ilka, 7, "2026-01-02");
        var journal = await Club.JournalAsync();

        var preview = await PostAsync("/books/donations/issue", null, ("Input.Minimum", "50"));
        var issued = await Club.SendAsync(new IssueYearReceipts(new(2025, Minimum: 50), ExpectedSum: 750));

        Assert.Matches("€20.00 has no donor.*died.*Udo Alt.*address.*Otto Ohne.*minimum.*Kim Klein.*2 receipts, together €750.00", preview);
        Assert.Matches(
            "Einzeln Z-2026-0001 Anna Fort.*Gesammelt Z-2026-0002 Ilka Roth, Mühlweg 2, Celle: 350,00 €, 01.02.2025 – 01.07.2025"
            + ".*Anlage.*01.02.2025 Geldzuwendung Nein 100,00 € 01.07.2025 Geldzuwendung Nein 250,00 € Gesamtsumme 350,00 €",
            await TextOfAsync(await Club.SendAsync(new PrintReceipts(issued[0].BatchId))));
        Assert.Equal(journal, await Club.JournalAsync());
        Assert.Matches("With a receipt: €750.00.*Without a donor.*Otto Ohne Postal address is", await PageAsync("/books/donations"));
    }

    [Fact]
    public async Task Clicks_at_once_give_a_gift_one_receipt()
    {
        var gift = await GiveAsync(await AddDonorAsync());
        await AssertRefusedAsync("plan_changed", new IssueYearReceipts(new(2025), ExpectedSum: 1));

        await Task.WhenAll(
            Club.TryAsync(new IssueReceipt(gift)),
            Club.TryAsync(new IssueYearReceipts(new(2025))),
            Club.TryAsync(new IssueReceipt(gift)),
            Club.TryAsync(new IssueYearReceipts(new(2025))));

        Assert.Equal("Z-2025-0001", Assert.Single((await Club.SendAsync(new ListReceipts(new()))).Rows.Items).Receipt.Number);
        await AssertRefusedAsync("already_receipted", new IssueReceipt(gift));
        await AssertRefusedAsync("nothing_to_receipt", new IssueYearReceipts(new(2025)));
    }

    [Fact]
    public async Task A_cancelled_receipt_keeps_number_and_copy_and_frees_its_gift()
    {
        var donor = await AddDonorAsync();
        var gift = await GiveAsync(donor);
        var first = await Club.SendAsync(new IssueReceipt(gift));
        var copy = await BytesAsync(first);
        await AssertRefusedAsync("receipted", new NamePerson((await EntryAsync(1)).Id, gift, null));
        await Club.SetAsync("donations.single_form", "Neu [name] [betrag]");

        await Club.SendAsync(new CancelReceipt(first.Id));
        var second = await Club.SendAsync(new IssueReceipt(gift));

        await AssertRefusedAsync("already_cancelled", new CancelReceipt(first.Id));
        await AssertRefusedAsync("already_receipted", new IssueReceipt(gift));
        Assert.Equal("Z-2025-0002", second.Number);
        Assert.Equal(copy, await BytesAsync(first));
        Assert.Contains("Take the original back", await PageAsync($"/books/donations/receipts/{first.Id}"));
        Assert.Contains("Donation receipt Z-2025-0001 cancelled", await ExportAsync(donor));
    }

    [Fact]
    public async Task Only_the_correction_of_a_corrected_gift_is_receipted()
    {
        var donor = await AddDonorAsync();
        var wrong = await GiveAsync(donor);
        await CloseAsync();
        var right = await PartAsync(350, StandardCategory.Gifts) with { PersonId = donor };
        await Club.SendAsync(new CorrectEntry((await EntryAsync(1)).Id, [right]));

        await AssertRefusedAsync("not_found", new IssueReceipt(wrong));
        Assert.Matches("350,00 € .* am 01.07.2025", await TextAsync(Assert.Single(await IssueYearAsync())));
    }

    [Fact]
    public async Task Nothing_is_issued_once_the_notice_is_too_old_or_a_setting_is_missing()
    {
        var gift = await GiveAsync(await AddDonorAsync(), 100);
        Club.SetTime("2026-03-16 00:30");

        await AssertRefusedAsync("notice_too_old", new IssueReceipt(gift));
        await AssertRefusedAsync("notice_too_old", new IssueYearReceipts(new(2025)));
        Assert.Equal("notice_too_old", (await Club.RefusalAsync(new GetSlip())).Code);

        await Club.SetAsync("donations.notice_date", "2021-03-16");
        await Club.SetAsync("donations.single_form", "[name] [betrag] [bescheidjahre]");
        Assert.Contains("Years that the tax notice covers", $"{(await Club.RefusalAsync(new IssueReceipt(gift))).Message}");
        await Club.SetAsync("donations.tax_number", null);
        Assert.Contains("lack: Tax number", await PageAsync("/books/donations"));
    }

    [Fact]
    public async Task A_form_that_fits_no_page_is_refused_and_uses_no_number()
    {
        var ilka = await AddDonorAsync();
        await GiveAsync(await AddDonorAsync("Anna Fort"));
        await GiveAsync(ilka);
        await GiveAsync(ilka);
        static string Form(int lines) => $"[name] [betrag]{string.Concat(Enumerable.Repeat("\nZeile", lines))}\nEnde";
        await Club.SetAsync("donations.collective_form", Form(120));

        await AssertRefusedAsync("form_too_long", new IssueYearReceipts(new(2025)));

        await Club.SetAsync("donations.collective_form", Form(70));
        Assert.Matches("MUSTER.*Erika Mustermann.*Ende", await TextOfAsync(await Club.SendAsync(new GetSampleReceipt(IsCollective: true))));
        Assert.Equal(["Z-2025-0001", "Z-2025-0002"], (await IssueYearAsync()).Select(receipt => receipt.Number));
    }

    [Fact]
    public async Task The_settings_page_names_an_unknown_placeholder()
    {
        var page = await PostAsync("/books/donations/settings", null, ("Input.SingleForm", "[name] [betrag] [Summe]"));

        Assert.Contains("Mila does not know these placeholders: [Summe].", page);
    }

    [Fact]
    public async Task Receipts_are_mailed_only_if_the_tax_office_knows_and_never_for_a_waiver()
    {
        var (ilka, firm) = (await AddDonorAsync(email: "roth@example.org"), await AddFirmAsync("Bäckerei Korn"));
        await Club.EnableMailAsync();
        Assert.False((await Club.SendAsync(new IssueReceipt(await GiveAsync(ilka)))).ByMail);
        await AllowMailAsync();
        await GiveAsync(ilka);
        await GiveAsync(await AddDonorAsync("Mia Roth", "roth@example.org"));
        await GiveAsync(firm);
        var waiver = await GiveAsync(await AddDonorAsync("Udo Alt", "udo@example.org"));
        await Club.SendAsync(new MarkWaiver(waiver, true));

        var issued = await IssueYearAsync();

        Assert.Equal([false, true, true, false], issued.Select(receipt => receipt.ByMail));
        Assert.Equal(2, (await Club.MailToAsync("roth@example.org")).Count);
        Assert.DoesNotContain("Unterschrift", await TextAsync(issued[1]));
        Assert.Matches("Verzicht: Ja.*Unterschrift", await TextAsync(issued[3]));
        Assert.DoesNotContain("Roth", await TextOfAsync(await Club.SendAsync(new PrintReceipts(issued[0].BatchId))));
        await AssertRefusedAsync("receipted", new MarkWaiver(waiver, false));
    }

    [Fact]
    public async Task Fees_are_receipted_only_where_deductible_and_less_what_went_back()
    {
        var ilka = await AddDonorAsync();
        await PayCashAsync(ilka);
        await GiveAsync(ilka, 50, "2025-02-01");
        await GiveAsync(ilka, -20, "2025-03-01");
        Assert.Equal(30, (await Club.SendAsync(new PreviewYearReceipts(new(2025)))).Sum);

        await Club.SetAsync("donations.fees_deductible", "true");

        Assert.Contains(
            "Geldzuwendung Nein 30,00 € 01.07.2025 Mitgliedsbeitrag Nein 120,00 € Gesamtsumme 150,00 €",
            await TextAsync(Assert.Single(await IssueYearAsync())));
    }

    [Fact]
    public async Task A_receipt_is_flagged_when_its_debit_comes_back_in_the_next_year()
    {
        await Club.SetAsync("donations.fees_deductible", "true");
        var ilka = await AddDonorAsync();
        await Club.SendAsync(new SaveMandate(ilka, new(TestBank.Iban, SignedOn: Day("2025-01-10"))));
        Club.SetTime("2025-12-10 12:00");
        var run = await Club.SendAsync(new CreateDebitRun(new(Day("2025-12-22"))));
        var file = await Club.DebitFileAsync(run);
        Club.SetTime("2026-01-10 12:00");
        await ImportAsync(TestBank.Entry(120, batch: file.Texts("PmtInfId")[0], on: "2025-12-22"));
        var receipt = Assert.Single(await IssueYearAsync());

        await ImportAsync(TestBank.Entry(-123, endToEnd: file.Texts("EndToEndId")[0], returned: "MD06", on: "2026-01-09"));

        Assert.Contains("Money has gone back", await PageAsync("/books/donations?year=2026"));
        Assert.Equal(120, (await Club.SendAsync(new GetReceipt(receipt.Id))).GoneBack);
        await Club.SendAsync(new CancelReceipt(receipt.Id));
        await AssertRefusedAsync("nothing_to_receipt", new IssueYearReceipts(new(2025)));
    }

    [Fact]
    public async Task In_the_journal_a_donation_has_the_number_for_those_with_a_receipt_while_it_has_one()
    {
        async Task<string> JournalAsync() => (await Club.RunAsync("books", "export", "--year", "2025", "--format", "journal_csv")).Output;
        var receipt = await Club.SendAsync(new IssueReceipt(await GiveAsync(await AddDonorAsync())));
        var withReceipt = await JournalAsync();

        await Club.SendAsync(new CancelReceipt(receipt.Id));

        Assert.Contains("40450", withReceipt);
        Assert.Contains("40500", await JournalAsync());
    }

    [Fact]
    public async Task A_receipted_surplus_of_a_closed_year_cannot_become_credit_again()
    {
        var ilka = await AddDonorAsync();
        await ImportAsync(FeeOf(ilka, 200));
        var id = (await EntryAsync(1)).Id;
        await Club.SendAsync(new TurnSurplusIntoGift(id, (await Club.SendAsync(new ListSurpluses(id)))[0].ReceiptId, 80));
        await CloseAsync();
        await IssueYearAsync();
        await UndoLineAsync();
        var line = (await LineAsync(waiting: true)).Id;

        await AssertRefusedAsync("receipted", new ReviewLine(line, LineAction.Book, [ilka]));
        await Club.SendAsync(new SplitLine(line, [new(ilka, "120")], NoFee: "80"));
    }

    [Fact]
    public async Task A_typed_gift_keeps_the_day_on_its_receipt_when_its_statement_comes()
    {
        var bank = await Club.SendAsync(new SaveAccount(null, new() { Kind = AccountKind.Bank }));
        Club.SetTime("2026-01-10 12:00");
        await Club.TypeEntryAsync(bank, "2025-12-30", 1000, StandardCategory.Gifts, "Spende", await AddDonorAsync());
        await IssueYearAsync();

        await ImportAsync(TestBank.Entry(1000, "Spende", "I. Roth", on: "2026-01-02"));

        var entry = Assert.Single(await Club.EntriesAsync());
        Assert.Equal((Day("2026-01-02"), Day("2025-12-30")), (entry.Date, entry.PaidOn));
    }

    [Fact]
    public async Task The_slip_names_purpose_and_exemption_and_is_for_up_to_300_euros()
    {
        var ilka = await AddDonorAsync();
        var (small, large) = (await GiveAsync(ilka, Gift.SlipLimit), await GiveAsync(ilka, 300.01m));

        Assert.Matches(
            "nur für Spenden.*Förderung der Kunst.*Lüneburg-Süd.*33/270/01234.*Freistellungsbescheid 15.03.2021",
            await TextOfAsync(await Club.SendAsync(new GetSlip())));
        Assert.Matches("Ilka Roth.*300,00 € am 01.07.2025 ist eine Spende", await TextOfAsync(await Club.SendAsync(new GetSlip(small))));
        Assert.Equal("above_slip_limit", (await Club.RefusalAsync(new GetSlip(large))).Code);
    }
}
