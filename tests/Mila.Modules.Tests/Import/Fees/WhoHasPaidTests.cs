using Mila.Payments.DebitRuns.Application;

namespace Mila.Modules.Tests.Import.Fees;

/// <summary>Nobody is billed who has paid, and no debt is lost.</summary>
public sealed class WhoHasPaidTests : MoneyImportTest
{
    private const string Header = "Mitgliedsnummer;Vorname;Eintritt;Beitrag;";
    private const string Family = "Mitgliedsnummer;Vorname;Nachname;Eintritt;Familie;Beitragsart;Beitrag;";

    [Theory]
    [InlineData("0,--", 60)]
    [InlineData("60,--", 0)]
    [InlineData("12.3.", 0)]
    [InlineData("2025-03-12", 0)]
    public async Task An_amount_with_dashes_is_no_day_of_payment(string cell, int open)
    {
        await ImportAsync($"{Header}2025 bezahlt\n1;Anna;2020;60;{cell}");

        Assert.Equal([$"Anna {open}"], await BalancesAsync());
    }

    [Theory]
    [InlineData("2025 bezahlt", "30.--", "less than the fee")]
    [InlineData("Guthaben", "-20", "may be credit or a debt")]
    public async Task What_could_be_paid_or_open_is_refused(string header, string cell, string words) =>
        Assert.Contains(words, (await RefusalAsync($"{Header}{header}\n1;Anna;2020;60;{cell}")).Message);

    [Fact]
    public async Task That_everyone_has_paid_holds_for_newcomers_and_leavers_too()
    {
        await ImportAsync(Header + "Austritt\n1;Anna;1.2.2025;60\n2;Ben;2020;60\n3;Cem;2020;60;31.3.2025", Answering("all_paid=true"));

        Assert.Equal(["Anna 0", "Ben 0", "Cem 0"], await BalancesAsync());
    }

    [Fact]
    public async Task Whoever_has_paid_up_to_their_exit_owes_nothing()
    {
        const string list = Header + "Austritt;bezahlt bis\n1;Anna;2020;60;30.6.2024;6/2024\n2;Ben;2020;60;30.6.2024;2023";

        await ImportAsync(list, OnPage);

        Assert.Equal(["Anna 0", "Ben 60"], await BalancesAsync());
        Assert.Equal((0, 0, 2, 0), Counts(await ImportAsync(list, OnPage)));
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("60", 0)]
    [InlineData("20", 80)]
    public async Task One_cross_in_a_members_rows_pays_their_one_fee(string secondAmount, int open)
    {
        var outcome = await ImportAsync($"{Header}Abteilung;2025 bezahlt\n1;Anna;2025;60;Tennis;x\n1;Anna;2025;{secondAmount};Turnen;");

        Assert.Equal([$"Anna {open}"], await BalancesAsync());
        Assert.Equal(open > 0 ? [2] : [], LinesWarnedOf(outcome, "Only some rows"));
    }

    [Theory]
    [InlineData("2025 bezahlt", "", "x", 0)]
    [InlineData("bezahlt bis", "", "2025", 0)]
    [InlineData("bezahlt bis", "", "2023", 300)]
    [InlineData("Offen", "150", "150", 150)]
    [InlineData("Offen", "", "150", 150)]
    [InlineData("Offen", "-20", "-20", -20)]
    public async Task A_family_fee_is_paid_or_open_once_in_whichever_row_it_is_said(string header, string anna, string ben, decimal open)
    {
        var list = $"{Family}{header}\n1;Anna;Roth;2020;Roth;Familie;150;{anna}\n2;Ben;Roth;2020;Roth;Familie;150;{ben}";

        var import = await ImportAsync(list, OnPage);

        Assert.Equal(open, (await BalancesAsync()).Sum(line => int.Parse(line.Split(' ')[1], null)));
        Assert.Equal((0, 0, 2, 0), Counts(await ImportAsync(list, OnPage)));
        Assert.Equal(2, (await UndoAsync(import)).Removed);
    }

    [Fact]
    public async Task A_family_fee_that_an_update_cannot_mark_is_counted()
    {
        const string list = Family + "2025 bezahlt\n1;Anna;Roth;2020;Roth;Familie;150;\n2;Ben;Roth;2020;Roth;Familie;150;";
        await ImportAsync(list, OnPage);

        var outcome = await ImportAsync(list + "x", Update);

        Assert.Contains(outcome.Report.Consequences, line => line.Contains("1 family fee of €150.00 stays open"));
    }

    [Fact]
    public async Task After_an_undo_the_same_list_bills_the_same_arrears()
    {
        const string list = Header + "bezahlt bis\n1;Anna;2010;60;2023";
        await UndoAsync(await ImportAsync(list, OnPage));

        await ImportAsync(list, OnPage);

        Assert.Equal(["Anna 2024 60 unpaid", "Anna 2025 60 unpaid"], await ItemsAsync());
    }

    [Fact]
    public async Task A_corrected_join_date_keeps_the_arrears()
    {
        await ImportAsync(Header + "bezahlt bis\n1;Anna;2010;60;2023", OnPage);

        await ImportAsync("Mitgliedsnummer;Eintritt\n1;15.3.2011", Update);

        Assert.Equal(["Anna 2024 60 unpaid", "Anna 2025 60 unpaid"], await ItemsAsync());
    }

    [Theory]
    [InlineData("bezahlt bis", "2023", "Mila bills only from")]
    [InlineData("2025 bezahlt", "nein", "By an earlier list Anna has paid for 2025")]
    public async Task A_debt_that_a_later_list_cannot_bring_is_named(string header, string cell, string words)
    {
        await ImportAsync(Header + "2025 bezahlt\n1;Anna;2010;60;ja", OnPage);

        AssertWarns(await ImportAsync($"Mitgliedsnummer;{header}\n1;{cell}", Update), words);
    }

    [Fact]
    public async Task A_fee_in_an_open_debit_run_stays_as_it_is_through_an_update_and_an_undo()
    {
        await Club.OpenBankAccountAsync();
        var import = await ImportAsync($"{Header}IBAN;Mandatsdatum\n1;Anna;2025;60;DE89370400440532013000;1.1.2025");
        await Club.SendAsync(new CreateDebitRun(new(Day("2025-07-01"))));

        Assert.Single((await UndoAsync(import)).LeftAlone);
        var update = await ImportAsync("Mitgliedsnummer;Beitrag;bezahlt bis\n1;72;2025", Update);

        Assert.Equal(["Anna 2025 60 unpaid"], await ItemsAsync());
        Assert.Contains(update.Report.Consequences, line => line.Contains("1 fee of €60.00 is paid by the list, and stays open"));
    }
}
