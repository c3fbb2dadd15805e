using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Reports.Application;
using Mila.Bookkeeping.Reports.Domain;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Ledger.Application;
using Mila.Modules.Tests.Statements;
using Mila.Payments.Statements.Application;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Modules.Tests.Books;

public sealed class ClosingTests : BooksTest
{
    [Fact]
    public async Task A_year_is_closed_once_when_it_is_over_and_every_entry_has_a_category()
    {
        await ImportAsync(Paid(80, "Halle"));

        await AssertRefusedAsync("year_running", new CloseYear(2025));
        Club.SetTime("2027-01-05 12:00");
        await AssertRefusedAsync("other_year_first", new CloseYear(2026));
        await AssertRefusedAsync("uncategorised", new CloseYear(2025));
        await FileAsync(1, StandardCategory.Rent);
        await Club.SendAsync(new CloseYear(2025));
        await AssertRefusedAsync("year_closed", new CloseYear(2025));
    }

    [Fact]
    public async Task A_closed_year_takes_no_entry_and_no_change_until_an_admin_opens_it()
    {
        var ilka = await AddMemberAsync("Ilka Roth");
        var box = await Club.AddCashBoxAsync(50);
        var id = await Club.TypeEntryAsync(box, "2025-03-01", -20, StandardCategory.Office);
        var open = await Club.TypeEntryAsync(box, "2025-03-02", -5, StandardCategory.Office);
        Club.SetTime("2026-01-05 12:00");
        await Club.SendAsync(new ChangeEntry(open, new() { Date = Day("2026-01-02") }));
        await CloseAsync();
        var late = new ImportStatement(TestBank.Camt(Paid(80, "Halle")));

        await AssertRefusedAsync("year_closed", new AddEntry(new() { AccountId = box, Date = Day("2025-12-31"), Amount = 5 }));
        await AssertRefusedAsync("year_closed", new ChangeEntry(id, new() { Text = "Papier" }));
        await AssertRefusedAsync("year_closed", new ChangeEntry(open, new() { Date = Day("2025-12-31") }));
        await AssertRefusedAsync("year_closed", new ChangeEntry(open, new() { Year = 2025 }));
        await AssertRefusedAsync("year_closed", new RecordPayment(ilka, new(120, Day("2025-12-31"), PaymentMethod.Cash)));
        await AssertRefusedAsync("year_closed", new SaveAccount(box, new() { OpeningBalance = 60 }));
        await AssertRefusedAsync("year_closed", new ChangeSettings((BookSettings.Start, "2024-01-01")));
        await AssertRefusedAsync("year_closed", late);

        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new ReopenYear(2025), TestClub.ActorWith(PermissionSet.Treasurer)));
        await Club.SendAsync(new ReopenYear(2025));
        Assert.Equal(0, (await Club.SendAsync(late)).AlreadyKnown);
    }

    [Fact]
    public async Task A_correction_is_a_new_entry_in_the_open_year_that_names_the_old_one()
    {
        await ImportAsync(Paid(80, "Halle"));
        await FileAsync(1, StandardCategory.Office);
        await CloseAsync();
        var id = (await EntryAsync(1)).Id;

        await AssertRefusedAsync("other_sum", new CorrectEntry(id, [await PartAsync(-70, StandardCategory.Rent)]));
        await AssertRefusedAsync("nothing_changed", new CorrectEntry(id, [await PartAsync(-80, StandardCategory.Office)]));
        await Club.SendAsync(new CorrectEntry(id, [await PartAsync(-80, StandardCategory.Rent)], "War Miete"));

        Assert.Equal(["2025-07-01 -80.00: -80.00 Office", "2026-02-01 0.00: 80.00 Office, -80.00 Rent"], await Club.JournalAsync());
        Assert.Equal("Correction of no. 1: War Miete", $"{(await EntryAsync(2)).Words}");
        Assert.All((await EntryAsync(2)).Parts, part => Assert.True(part.IsExpense));
    }

    [Fact]
    public async Task Undoing_a_fee_of_a_closed_year_is_corrected_in_the_open_one()
    {
        var ilka = await AddMemberAsync("Ilka Roth");
        await ImportAsync(FeeOf(ilka));
        await CloseAsync();

        await UndoLineAsync();
        var undone = await Club.JournalAsync();
        await Club.SendAsync(new ReviewLine((await LineAsync(waiting: true)).Id, LineAction.Book, [ilka]));

        Assert.Equal(["2025-07-01 120.00: 120.00 Fees", "2026-02-01 0.00: -120.00 Fees, 120.00 ?"], undone);
        Assert.Equal(["2025-07-01 120.00: 120.00 Fees", "2026-02-01 0.00: "], await Club.JournalAsync());
    }

    [Fact]
    public async Task Cash_that_is_paid_in_on_new_years_eve_is_counted_once_when_the_bank_books_it_after_the_closing()
    {
        var box = await Club.AddCashBoxAsync(100);
        var bank = await Club.SendAsync(new SaveAccount(null, new() { Kind = AccountKind.Bank }));
        Club.SetTime("2025-12-31 12:00");
        await Club.SendAsync(new MoveMoney(box, bank, 70));
        await CloseAsync();

        await ImportAsync(TestBank.Entry(70, "Bareinzahlung", on: "2026-01-02"));

        Assert.Equal(["2025-12-31 -70.00: -70.00 Move", "2025-12-31 70.00: 70.00 Move"], await Club.JournalAsync());
    }

    [Fact]
    public async Task Money_of_a_closed_year_that_turns_out_to_be_a_fee_leaves_its_category()
    {
        var ilka = await AddMemberAsync("Ilka Roth");
        await ImportAsync(TestBank.Entry(120, "Danke", "Familie"));
        await FileAsync(1, StandardCategory.OtherIncome);
        await CloseAsync();
        var line = (await Club.LinesAsync())[0].Id;

        await Club.SendAsync(new ReviewLine(line, LineAction.Undo));
        await Club.SendAsync(new ReviewLine(line, LineAction.Book, [ilka]));

        Assert.Equal("2026-02-01 0.00: 120.00 Fees, -120.00 OtherIncome", (await Club.JournalAsync())[1]);
        Assert.Equal(120, (await Club.SendAsync(new GetReport(ReportPeriod.OfYear(2025).Value))).OpenFees.Amount);
    }

    [Fact]
    public async Task A_file_of_a_closed_year_that_is_imported_again_changes_nothing()
    {
        var fee = FeeOf(await AddMemberAsync("Ilka Roth"));
        await ImportAsync(fee);
        await CloseAsync();

        await ImportAsync(fee, Paid(80, "Halle", on: "2026-01-05"));

        Assert.Equal(["2025-07-01 120.00: 120.00 Fees", "2026-01-05 -80.00: -80.00 ?"], await Club.JournalAsync());
    }

    [Fact]
    public async Task An_entry_that_may_repeat_another_stays_out_and_holds_up_the_closing()
    {
        await Club.ImportAsync("Buchungstag;Betrag;Name;Verwendungszweck\n01.07.2025;50,00;Ilka Roth;Spende Jugend");
        await FileAsync(1, StandardCategory.Gifts);
        await ImportAsync(TestBank.Entry(50, "Zuwendung", "Ilka Roth"));
        Club.SetTime("2026-02-01 12:00");
        await Club.SendAsync(new ForgetUnassignedDetails());

        await AssertRefusedAsync("possible_repeats", new CloseYear(2025));
        Assert.Single(await Club.EntriesAsync());
        await Club.SendAsync(new TakeLineAsNew((await LineAsync(waiting: true)).Id));
        Assert.Equal(2, (await Club.EntriesAsync()).Count);
    }
}
