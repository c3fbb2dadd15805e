using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Modules.Tests.Statements;
using Mila.Modules.Tests.Statements.Generated;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Modules.Tests.Books;

/// <summary>Turning the books on and off.</summary>
public sealed class BeginningTests : BooksTest
{
    [Fact]
    public async Task Entries_that_lost_their_details_get_them_back_and_book_no_fee_twice()
    {
        await Club.BeginBooksAsync(null);
        string[] file = [FeeOf(await AddMemberAsync("Ilka Roth")), Paid(80, "Halle")];
        await ImportAsync(file);
        Club.SetTime("2026-03-01 12:00");
        await Club.SendAsync(new ForgetUnassignedDetails());
        await Club.BeginBooksAsync();
        var blank = await EntryAsync(2);

        var report = await ImportAsync(file);
        Club.SetTime("2026-12-01 12:00");
        await Club.SendAsync(new ForgetUnassignedDetails());

        Assert.Equal((null, 2), (blank.Party, report.AlreadyKnown));
        Assert.Equal(("Hallen GmbH", "Halle"), ((await EntryAsync(2)).Party, (await EntryAsync(2)).Purpose));
        Assert.Equal("Hallen GmbH", Assert.Single(await Club.LinesAsync(LineState.SetAside)).Name);
        Assert.Equal(120, (await Club.SendAsync(new GetYearStanding(2025))).FeesInLedgers);
        Assert.Contains("keeps its name and purpose", await PageAsync("/statements"));
    }

    [Fact]
    public async Task Books_that_were_off_catch_up()
    {
        var (ilka, jan) = (await AddMemberAsync("Ilka Roth"), await AddMemberAsync("Jan Berg"));
        await ImportAsync(FeeOf(ilka));
        await Club.BeginBooksAsync(null);
        await UndoLineAsync();
        await PayCashAsync(jan, on: "2025-07-05");
        Assert.Equal("books_off", (await Club.RefusalAsync(new GetBooks())).Code);

        await Club.BeginBooksAsync();

        Assert.Equal(["2025-07-01 120.00: 120.00 ?", "2025-07-05 120.00: 120.00 Fees"], await Club.JournalAsync());
    }

    [Fact]
    public async Task The_first_day_moves_only_past_entries_that_nobody_has_worked_on()
    {
        await ImportAsync(Paid(70, "Alt", on: "2024-12-01"), Paid(80, "Halle", on: "2025-02-01"), Paid(90, "Saal", on: "2025-04-01"));
        await FileAsync(2, StandardCategory.Rent);

        await AssertRefusedAsync("entries_before", new ChangeSettings((BookSettings.Start, "2025-05-01")));
        await Club.BeginBooksAsync("2025-03-01");
        Assert.Equal(["2025-04-01 -90.00: -90.00 Rent"], await Club.JournalAsync());
        await Club.BeginBooksAsync("2024-01-01");
        Assert.Equal([-70, -80, -90], (await Club.EntriesAsync()).Select(entry => entry.Amount));
    }

    [Fact]
    public async Task A_missing_statement_is_shown_until_it_comes()
    {
        byte[] Month(int month, decimal opening) =>
            BankExport.Write(ExportFormat.Mt940, [Happenings.Rent(new(2025, month, 3))], opening);
        async Task<AccountStanding> ImportAsync(byte[] file)
        {
            await Club.SendAsync(new ImportStatement(file));
            return Assert.Single(await Club.SendAsync(new ListAccounts()));
        }

        await ImportAsync(Month(3, 1100));
        var withGap = await ImportAsync(Month(1, 2000));
        var whole = await ImportAsync(Month(2, 1550));

        Assert.Contains("the bank and the books part by €450.00", $"{Assert.Single(withGap.Findings).Text}");
        Assert.Equal(
            (BankExport.Account, 2000, 650, 0), (whole.Account.Iban, whole.Account.OpeningBalance, whole.Balance, whole.Findings.Count));
    }

    [Fact]
    public async Task A_years_statement_with_one_entry_leaves_nothing_missing()
    {
        static string Balance(string type, string amount, string day) =>
            $"""<Bal><Tp><CdOrPrtry><Cd>{type}</Cd></CdOrPrtry></Tp><Amt Ccy="EUR">{amount}</Amt><CdtDbtInd>CRDT</CdtDbtInd>"""
            + $"<Dt><Dt>{day}</Dt></Dt></Bal>";
        Club.SetTime("2026-01-10 12:00");

        await ImportAsync(Balance("OPBD", "1000.00", "2025-01-01"), Balance("CLBD", "1005.00", "2025-12-31"), TestBank.Entry(5, "Zinsen"));

        Assert.Empty((await Club.SendAsync(new GetYearStanding(2025))).Findings);
    }
}
