using Mila.Membership.Privacy.Application;
using Mila.MembershipFees.Contracts;
using Mila.Modules.Tests.Payments;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using static Mila.Testing.TestBank;

namespace Mila.Modules.Tests.Statements;

/// <summary>What a person does with lines: twice, undone, and from the run's side.</summary>
public sealed class ReviewTests : CollectingTest
{
    [Fact]
    public async Task What_is_set_aside_keeps_its_details_and_can_be_brought_back_and_booked()
    {
        var ilka = await AddMemberAsync("Ilka Brandhoff");
        await ImportAsync(Entry(120, "Turnen", "Oma Lindner"));
        var line = await LineAsync(waiting: true);
        Club.Clock.Advance(TimeSpan.FromDays(170));

        await Club.SendAsync(new ReviewLine(line.Id, LineAction.Ignore));
        Assert.Equal("line_changed", (await Club.RefusalAsync(new ReviewLine(line.Id, LineAction.Ignore))).Code);
        Assert.Equal("line_changed", (await Club.RefusalAsync(new ReviewLine(line.Id, LineAction.Book, [ilka]))).Code);
        Club.Clock.Advance(TimeSpan.FromDays(20));
        await Club.SendAsync(new ForgetUnassignedDetails());
        Assert.Contains("Oma Lindner €120.00", await PageAsync("/statements?show=set_aside&query=turn"));

        await Club.SendAsync(new ReviewLine(line.Id, LineAction.Undo));
        Assert.Equal("line_changed", (await Club.RefusalAsync(new ReviewLine(line.Id, LineAction.Undo))).Code);
        await Club.SendAsync(new ReviewLine(line.Id, LineAction.Book, [ilka]));
        Assert.Equal(0, await OpenAsync());
    }

    [Fact]
    public async Task A_booking_that_a_person_has_undone_is_not_made_again_by_the_next_import()
    {
        var ilka = await AddMemberAsync("Ilka Brandhoff");
        await ImportAsync(Entry(120, PaymentReference.Of(ilka)));
        await Club.SendAsync(new ReviewLine((await LineAsync(waiting: false)).Id, LineAction.Undo));

        await ImportAsync(Entry(120, PaymentReference.Of(ilka)), Entry(5, "Danke"));

        Assert.Equal(120, await OpenAsync());
    }

    [Fact]
    public async Task An_entry_that_was_assigned_in_another_window_leads_back_to_the_list()
    {
        var ilka = await AddMemberAsync("Ilka Brandhoff");
        await ImportAsync(Entry(50, "Turnen", "Oma Lindner"));
        var (admin, address) = (await Club.SignedInClientAsync("Admin"), $"/statements/{(await LineAsync(waiting: true)).Id}");
        await admin.SubmitAsync(address, ("members", $"{ilka}"));

        var again = await admin.PostAsync(address, await admin.FillFormAsync("/statements", ("members", $"{ilka}")));

        Assert.Equal(("/statements", 70), (again.Headers.Location?.OriginalString, await OpenAsync()));
        Assert.Contains("dealt with meanwhile", await TextOfAsync(await admin.GetAsync("/statements")));
    }

    [Fact]
    public async Task A_runs_line_and_its_page_agree_whichever_is_used()
    {
        var run = await AddRunAsync();
        await ImportAsync(Entry(240, batch: DebitRun.MessageIdOf(run)));
        var line = (await LineAsync(waiting: false)).Id;
        async Task<(LineState, DebitStatus)> AfterAsync(ICommand command)
        {
            await Club.SendAsync(command);
            var debits = await Club.DebitsAsync(run);
            return ((await Club.LinesAsync()).Single().State, debits.Select(debit => debit.Status).Distinct().Single());
        }

        var (open, done) = ((LineState.Waiting, DebitStatus.Pending), (LineState.Booked, DebitStatus.Collected));
        Assert.Equal(open, await AfterAsync(new ReviewLine(line, LineAction.Undo)));
        Assert.Equal(done, await AfterAsync(new ReviewLine(line, LineAction.Book)));
        Assert.Equal(open, await AfterAsync(new SettleDebitRun(run, RunAction.Reopen)));
        Assert.Equal(done, await AfterAsync(new SettleDebitRun(run, RunAction.Collect)));
        Assert.Equal(open, await AfterAsync(new ReviewLine(line, LineAction.Undo)));
        Assert.Equal((LineState.Waiting, DebitStatus.Cancelled), await AfterAsync(new SettleDebitRun(run, RunAction.Cancel)));
        Assert.Equal(done, await AfterAsync(new BookLineForRun(line, run)));
        Assert.Equal(0, await OpenAsync());
        Assert.Equal((LineState.Waiting, DebitStatus.Cancelled), await AfterAsync(new SettleDebitRun(run, RunAction.Reopen)));
        Assert.Equal([false, false], (await OpenItemsAsync()).Select(item => item.IsReserved));
    }

    [Fact]
    public async Task A_run_booked_by_hand_takes_its_line_and_a_second_credit_waits()
    {
        var run = await AddRunAsync();
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));

        await ImportAsync(Entry(240, batch: DebitRun.MessageIdOf(run)), Entry(240, batch: DebitRun.MessageIdOf(run), on: "2025-07-02"));

        var second = await LineAsync(waiting: true);
        Assert.Equal(MatchReason.AlreadyBooked, second.Reason);
        Assert.Equal("run_credited", (await Club.RefusalAsync(new BookLineForRun(second.Id, run))).Code);
        Assert.Empty(await Club.BalancesAsync());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_transfer_that_only_looks_like_a_runs_sum_does_not_follow_the_run(bool isCollected)
    {
        var run = await AddRunAsync();
        await ImportAsync(Entry(240, "Beitrag statt Lastschrift", "Oma Lindner"));

        await Club.SendAsync(new SettleDebitRun(run, isCollected ? RunAction.Collect : RunAction.Cancel));

        Assert.Equal(MatchReason.LikelyRun, (await LineAsync(waiting: true)).Reason);
    }

    [Fact]
    public async Task A_cancelled_run_that_the_bank_collected_leaves_a_newer_run_alone_and_can_come_back()
    {
        var cancelled = await AddRunAsync();
        await Club.SendAsync(new SettleDebitRun(cancelled, RunAction.Cancel));
        var newer = await Club.SendAsync(new CreateDebitRun(new(Day("2025-08-01"))));
        var debit = (await Club.DebitsAsync(cancelled))[0];
        await ImportAsync(Entry(240, batch: DebitRun.MessageIdOf(cancelled)), Entry(-123, endToEnd: debit.EndToEndId, returned: "MS03"));

        foreach (var line in await Club.LinesAsync(LineState.Waiting))
        {
            Assert.Equal(MatchReason.CancelledDebit, line.Reason);
            await Club.SendAsync(new ReviewLine(line.Id, LineAction.Book));
        }

        Assert.Equal([true, true], (await OpenItemsAsync()).Select(item => item.IsReserved));
        await Club.SendAsync(new SettleDebitRun(newer, RunAction.Cancel));
        Assert.Equal([(debit.PayerId, 120m)], (await Club.BalancesAsync()).Select(each => (each.Key, each.Value)));
    }

    [Fact]
    public async Task A_batch_of_returns_is_booked_for_the_debits_that_a_person_picks()
    {
        var run = await AddRunAsync();
        await Club.ImportAsync("Buchungstag;Buchungstext;Verwendungszweck;Betrag\n03.07.2025;Sammel-Rücklastschrift;Anzahl 2;-246,01");
        var line = await LineAsync(waiting: true);
        var offered = (await Club.SendAsync(new GetLineChoices(line.Id, "ilka timo", []))).Debits.Select(offer => offer.Debit.Id).ToList();

        Assert.Equal("other_sum", (await Club.RefusalAsync(new BookLineAsReturn(line.Id, [offered[0]]))).Code);
        Assert.Equal("no_debit", (await Club.RefusalAsync(new BookLineAsReturn(line.Id, []))).Code);
        await Club.SendAsync(new BookLineAsReturn(line.Id, offered));
        Assert.Equal([3, 3.01m], (await Club.DebitsAsync(run)).Select(debit => debit.Charge).Order());
        Assert.Equal(240, await OpenAsync());

        await Club.SendAsync(new ReviewLine(line.Id, LineAction.Undo));
        Assert.Equal(0, await OpenAsync());
        await Club.SendAsync(new ReviewLine(line.Id, LineAction.Book));
        Assert.Equal(240, await OpenAsync());
    }

    [Fact]
    public async Task A_return_that_is_undone_in_an_open_run_leaves_no_payment_behind()
    {
        var run = await AddRunAsync();
        await Club.ImportAsync("Buchungstag;Buchungstext;Name;Verwendungszweck;Betrag\n03.07.2025;Rücklastschrift;T. Quandel;Beitrag;-123");
        var line = (await LineAsync(waiting: true)).Id;
        var offered = (await Club.SendAsync(new GetLineChoices(line, null, []))).Debits;
        Assert.Equal(["Timo Quandel", "Ilka Brandhoff"], offered.Select(offer => offer.PayerName));

        await Club.SendAsync(new BookLineAsReturn(line, [offered[1].Debit.Id]));
        await Club.SendAsync(new ReviewLine(line, LineAction.Undo));

        Assert.All(await Club.DebitsAsync(run), debit => Assert.Equal(DebitStatus.Pending, debit.Status));
        Assert.Equal([true, true], (await OpenItemsAsync()).Select(item => item.IsReserved));
        await Club.SendAsync(new BookLineAsReturn(line, [offered[0].Debit.Id]));
        await ImportAsync(Entry(240, batch: DebitRun.MessageIdOf(run)));
        Assert.Equal([(offered[0].Debit.PayerId, 120m)], (await Club.BalancesAsync()).Select(each => (each.Key, each.Value)));
    }

    [Fact]
    public async Task A_return_whose_fee_is_in_a_newer_run_waits_until_that_run_is_gone()
    {
        var ilka = await Club.AddPayerAsync("Ilka Brandhoff");
        await ImportAsync(Entry(20, PaymentReference.Of(ilka), on: "2025-06-01"));
        var older = await Club.SendAsync(new CreateDebitRun(July));
        await Club.SendAsync(new SettleDebitRun(older, RunAction.Collect));
        await Club.SendAsync(new ReviewLine((await LineAsync(waiting: false)).Id, LineAction.Undo));
        var newer = await Club.SendAsync(new CreateDebitRun(July));
        var timo = await AddMemberAsync("Timo Quandel");

        var report = await ImportAsync(
            Entry(-103, endToEnd: (await Club.DebitsAsync(older))[0].EndToEndId, returned: "AC04"), Entry(120, PaymentReference.Of(timo)));
        Assert.Equal((1, 1, 20), (report.Matched, report.Suggested, await OpenAsync()));
        Assert.Equal(DebitStatus.Collected, (await Club.DebitsAsync(older))[0].Status);

        await Club.SendAsync(new SettleDebitRun(newer, RunAction.Cancel));
        Assert.Contains("1 entry that waited is now booked.", (await ImportAsync(Entry(-9, "Kontofuehrung", on: "2025-07-02"))).Warnings);
        Assert.Equal(120, await OpenAsync());
    }

    [Fact]
    public async Task A_payment_is_split_by_amounts_also_within_a_household_and_undone_as_one()
    {
        var family = await AddFamilyAsync(withMandate: false);
        var timo = await AddMemberAsync("Timo Quandel");
        await ImportAsync(Entry(200, "Ben, Timo und Spende", "Oma Lindner"));
        var line = (await LineAsync(waiting: true)).Id;
        async Task<string> RefusalAsync(string? ben, string? other, string? gift) =>
            (await Club.RefusalAsync(new SplitLine(line, [new(family.Ben, ben), new(timo, other)], gift))).Code;

        Assert.Equal(
            ["other_sum", "other_sum", "required", "invalid_amount"],
            [
                await RefusalAsync("120", "50", null), await RefusalAsync("120", null, "81"),
                await RefusalAsync(null, " ", "1"), await RefusalAsync("x", "1", null),
            ]);
        await Club.SendAsync(new SplitLine(line, [new(family.Ben, "120,00"), new(timo, null)], "30"));

        Assert.Equal(
            (0, 120, 70),
            ((await Club.FeeAsync(family.Ben)).Open, (await Club.FeeAsync(family.Mia)).Open, (await Club.FeeAsync(timo)).Open));
        Assert.Contains("Timo Quandel : €50.00 No fee: €30.00", await PageAsync("/statements?show=booked"));
        await Club.SendAsync(new ReviewLine(line, LineAction.Undo));
        Assert.Equal(480, await OpenAsync());
    }

    [Fact]
    public async Task A_split_payment_says_which_part_of_it_has_been_taken_back()
    {
        var (ilka, timo) = (await AddMemberAsync("Ilka Brandhoff"), await AddMemberAsync("Timo Quandel"));
        await ImportAsync(Entry(200, "Turnen", "Oma Lindner"));
        await Club.SendAsync(new SplitLine((await LineAsync(waiting: true)).Id, [new(ilka, "130"), new(timo, "50")], "20"));
        Assert.DoesNotContain("no longer booked", await PageAsync("/statements?show=booked"));

        await Club.SendAsync(new ReverseReceipts([new((await LineAsync(waiting: false)).ReceiptIds[1])]));

        Assert.Contains("€50.00 of it is no longer booked", await PageAsync("/statements?show=booked"));
    }

    [Fact]
    public async Task An_old_page_does_not_book_a_suggestion_that_it_never_showed()
    {
        var ilka = await AddMemberAsync("Ilka Brandhoff");
        var timo = await AddMemberAsync("Timo Quandel");
        await ImportAsync(Entry(120, "Ilka Brandhoff", "Timo Quandel"));
        var shown = await LineAsync(waiting: true);
        await ImportAsync(Entry(120, PaymentReference.Of(shown.MemberIds.Single()), on: "2025-06-01"));
        var present = await LineAsync(waiting: true);
        Assert.Equivalent(new[] { ilka, timo }, shown.MemberIds.Concat(present.MemberIds));

        Assert.Contains(
            "dealt with meanwhile",
            await PostAsync("/statements", "Review", ("line", $"{shown.Id}"), ("act", "Book"), ("seen", shown.Stamp)));
        Assert.Equal(120, await OpenAsync());
        await PostAsync("/statements", "Review", ("line", $"{shown.Id}"), ("act", "Book"), ("seen", present.Stamp));
        Assert.Equal(0, await OpenAsync());
    }

    [Fact]
    public async Task The_payer_is_found_by_the_whole_name_and_a_contact_too()
    {
        await AddGrandchildrenAsync(withMandate: false);
        foreach (var name in "Anna Bert Cem Dora Emil Finn Gina Hans Ida Jan Kim Zoe".Split(' '))
        {
            await AddMemberAsync($"{name} Müller");
        }

        Assert.Equal("Zoe Müller", (await Club.SendAsync(new FindPayersForLine("MUELLER, ZOE", [])))[0].Person.Name);
        Assert.Equal(240, (await Club.SendAsync(new FindPayersForLine("Lindner", []))).Single().Open);
    }

    [Fact]
    public async Task A_reversal_that_Mila_cannot_place_is_paired_by_hand_and_the_pair_can_be_undone()
    {
        await AddMemberAsync("Ilka Brandhoff");
        await Club.ImportAsync(
            "Datum;Buchungstext;Name;Verwendungszweck;Betrag\n01.06.2025;Gutschrift;Jan Meer;Mitgliedsnummer 1;120\n"
            + "02.06.2025;Storno;;Irrläufer;-120");
        var (reversal, original) = (await LineAsync(waiting: true), await LineAsync(waiting: false));
        Assert.Equal([original.Id], (await Club.SendAsync(new GetLineChoices(reversal.Id, null, []))).Originals.Select(line => line.Id));

        await Club.SendAsync(new BookLineAsReversal(reversal.Id, original.Id));
        Assert.Equal((120, 2), (await OpenAsync(), (await Club.LinesAsync(LineState.Booked)).Count));
        Assert.Equal("line_changed", (await Club.RefusalAsync(new BookLineAsReversal(reversal.Id, original.Id))).Code);

        await Club.SendAsync(new ReviewLine(original.Id, LineAction.Undo));
        Assert.Equal((120, 2), (await OpenAsync(), (await Club.LinesAsync(LineState.Waiting)).Count));
        await Club.SendAsync(new ReviewLine(reversal.Id, LineAction.Book));
        Assert.Empty(await Club.LinesAsync(LineState.Waiting));
    }

    [Fact]
    public async Task An_entry_in_other_words_is_asked_about_and_the_answer_can_be_changed()
    {
        await AddMemberAsync("Ilka Brandhoff");
        const string Table = "Datum;Name;Verwendungszweck;Betrag\n01.07.2025;Jan Meer;Mitgliedsnummer 1 TAN 4711;60";
        await ImportAsync(Entry(60, "Mitgliedsnummer 1", "Jan Meer"));
        await Club.ImportAsync(Table);
        var line = await LineAsync(waiting: true);
        Assert.Equal((MatchReason.MayBeKnown, (await LineAsync(waiting: false)).Id), (line.Reason, line.PartnerId));

        await Club.SendAsync(new ReviewLine(line.Id, LineAction.Ignore));
        Assert.Equal((1, 60), ((await Club.ImportAsync(Table)).AlreadyKnown, await OpenAsync()));
        await Club.SendAsync(new ReviewLine(line.Id, LineAction.Undo));

        Assert.Equal((LineState.Booked, 0), (await Club.SendAsync(new TakeLineAsNew(line.Id)), await OpenAsync()));
        Assert.Equal("line_changed", (await Club.RefusalAsync(new TakeLineAsNew(line.Id))).Code);
    }

    [Fact]
    public async Task A_batchs_payment_that_another_format_lists_singly_is_asked_about()
    {
        var dora = await AddMemberAsync("Dora Dorn");
        await Club.ImportAsync(
            $"Datum;Name;IBAN;Verwendungszweck;Betrag\n05.01.2027;Dora Dorn;DE57370400440000000004;{PaymentReference.Of(dora)};60");

        await Club.SendAsync(
            new ImportStatement(await File.ReadAllBytesAsync(Repository.Sample("bank-with-run/01d-credit-batch.054.xml"))));

        Assert.Equal(MatchReason.MayBeKnown, (await Club.LinesAsync(LineState.Waiting)).Single(line => line.Amount == 60).Reason);
    }

    [Fact]
    public async Task Erasure_reaches_a_refund_that_is_set_aside_and_a_file_that_waits_for_its_preview()
    {
        var ilka = await Club.AddMemberAsync("Ilka Brandhoff", "2025-01-01", "2025-02-01");
        var table = $"Datum;Name;IBAN;Verwendungszweck;Betrag\n01.06.2025;Ilka Brandhoff;{Iban};Fahrtkosten;-20\n"
            + $"02.06.2025;Jan Meer;{OtherIban};EREF+Ilka Brandhoff SVWZ+{PaymentReference.Of(ilka)};120";
        await Club.ImportAsync(table);
        await Club.SendAsync(new UploadStatement("june.csv", System.Text.Encoding.UTF8.GetBytes(table)));
        Assert.Contains("EREF+Ilka", System.Text.RegularExpressions.Regex.Unescape(await ExportAsync(ilka)));

        await Club.SendAsync(new ErasePersonalData(ilka, BlanksLooseMentions: true));

        Assert.All(await Club.LinesAsync(), line => Assert.Equal("", $"{line.Name}{line.Iban}{line.Purpose}{line.ReferenceText}"));
        Assert.Equal([0], await Club.QueryAsync<long>("SELECT count(*) FROM payments.statement_uploads"));
    }

    private async Task<Guid> AddRunAsync()
    {
        await Club.AddPayerAsync("Ilka Brandhoff");
        await Club.AddPayerAsync("Timo Quandel", OtherIban);
        return await Club.SendAsync(new CreateDebitRun(July));
    }
}
