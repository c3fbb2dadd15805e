using System.Net.Http.Json;
using System.Text.Json;
using Mila.MembershipFees.Reports.Application;

namespace Mila.Modules.Tests.Import.Fees;

public sealed class BalanceTests : MoneyImportTest
{
    private const string Header = "Mitgliedsnummer;Vorname;Eintritt;";

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await AddTypeAsync("Voll", 60, isDefault: true);
    }

    [Theory]
    [InlineData("bezahlt bis", "2025", 0)]
    [InlineData("bezahlt bis", "31.12.2024", 60)]
    [InlineData("bezahlt bis", "12/2023", 120)]
    [InlineData("2025 bezahlt", "ja", 0)]
    [InlineData("2025 bezahlt", "12.02.2025", 0)]
    [InlineData("2025 bezahlt", "60,00", 0)]
    [InlineData("2025 bezahlt", "nein", 60)]
    [InlineData("Beitrag 2023;Beitrag 2024;Beitrag 2025", "x;nein;x", 60)]
    [InlineData("bezahlt bis;Guthaben", "2025;15", -15)]
    [InlineData("bezahlt bis;Saldo", "2025;-15,00 €", -15)]
    public async Task The_page_and_the_command_leave_open_what_the_list_says(string headers, string cells, int open)
    {
        var list = $"{Header}{headers}\n1;Anna;1.5.2019;{cells}";
        foreach (var options in new[] { new(), OnPage })
        {
            var import = await ImportAsync(list, options);
            Assert.Equal([$"Anna {open}"], await BalancesAsync());
            Assert.Equal((0, 0, 1, 0), Counts(await ImportAsync(list, options)));

            Assert.Equal(1, (await UndoAsync(import)).Removed);
            Assert.Equal([0L], await Club.QueryAsync<long>("SELECT count(*) FROM fees.payments"));
        }
    }

    [Fact]
    public async Task What_was_paid_before_the_move_is_no_income()
    {
        var outcome = await ImportAsync(Header + "bezahlt bis\n1;Anna;2024;2025\n2;Ben;2024;2024");

        Assert.Equal(["Anna 2024 60 paid", "Anna 2025 60 paid", "Ben 2024 60 paid", "Ben 2025 60 unpaid"], await ItemsAsync());
        Assert.Equal(new(4, Paid: 0, Open: 60, Suspended: 0, BeforeMove: 180), await Club.SendAsync(new SumCycles(new())));
        Assert.Equal([0L], await Club.QueryAsync<long>("SELECT count(*) FROM fees.payments"));
        Assert.Contains("Open in the whole club after the import: €60.00.", outcome.Report.Consequences);
    }

    [Fact]
    public async Task A_member_who_has_paid_ahead_is_not_asked_again()
    {
        await ImportAsync(Header + "bezahlt bis\n1;Anna;2025;2026");

        await BillInAsync(2027);

        Assert.Equal(["Anna 2025 60 paid", "Anna 2026 60 paid", "Anna 2027 60 unpaid"], await ItemsAsync());
    }

    [Fact]
    public async Task Billing_from_this_year_keeps_the_arrears_that_the_list_names()
    {
        await ImportAsync(Header + "bezahlt bis\n1;Anna;1975;2023\n2;Ben;1975;2025", OnPage);

        Assert.Equal(["Anna 2024 60 unpaid", "Anna 2025 60 unpaid", "Ben 2025 60 paid"], await ItemsAsync());
    }

    [Fact]
    public async Task Arrears_before_a_billing_start_that_the_club_has_set_are_named()
    {
        await Club.SetAsync("fees.billing_start", "2025-01-01");

        var outcome = await ImportAsync(Header + "bezahlt bis\n1;Anna;1975;2023");

        Assert.Equal(["Anna 60"], await BalancesAsync());
        AssertWarns(outcome, "Mila bills only from");
    }

    [Theory]
    [InlineData("", "Anna 140, Ben 120, Cem 105, Dora 200")]
    [InlineData("balance_counts=last_year", "Anna 80, Ben 60, Cem 45, Dora 140")]
    [InlineData("balance_counts=today", "Anna 20, Ben 0, Cem -15, Dora 80")]
    public async Task A_balance_includes_the_fees_that_a_person_says(string answer, string open)
    {
        const string list = Header + "Offen\n1;Anna;2024;20\n2;Ben;2024;\n3;Cem;2024;-15\n4;Dora;2024;80";
        var options = answer == "" ? new() : Answering(new(), answer);

        var outcome = await ImportAsync(list, options);

        Assert.Equal(open, string.Join(", ", await BalancesAsync()));
        Assert.Equal(answer == "", outcome.Report.Warnings.First.Any(warning => warning.Message.Contains("owed twice")));
        Assert.Equal((0, 0, 4, 0), Counts(await ImportAsync(list, options)));
    }

    [Fact]
    public async Task A_second_balance_and_one_after_a_payment_are_named_and_not_taken()
    {
        await ImportAsync(Header + "Offen\n1;Anna;2025;20\n2;Ben;2025;");
        await PayAsync("Ben", 60);

        var outcome = await ImportAsync("Mitgliedsnummer;Offen\n1;25\n2;30", Update);

        Assert.Equal(["Anna 80", "Ben 0"], await BalancesAsync());
        AssertWarns(outcome, "A list has given them €20.00 before");
        AssertWarns(outcome, "Mila has payments or a debit for them");
    }

    [Theory]
    [InlineData("bezahlt bis", "2024", "Anna 60")]
    [InlineData("2025 bezahlt", "x", "Anna 0")]
    [InlineData("Offen", "20", "Anna 20")]
    [InlineData("Offen", "-20", "Anna -20")]
    public async Task A_later_list_can_say_who_has_paid_and_be_undone(string header, string cell, string open)
    {
        await ImportAsync(Header + "\n1;Anna;2023");
        var items = await ItemsAsync();

        var update = await ImportAsync($"Mitgliedsnummer;{header}\n1;{cell}", Answering(Update, "balance_counts=today"));
        Assert.Equal([open], await BalancesAsync());

        Assert.Equal(1, (await UndoAsync(update)).Restored);
        Assert.Equal(items, await ItemsAsync());
        Assert.Equal(["Anna 180"], await BalancesAsync());
    }

    [Fact]
    public async Task A_part_paid_fee_stays_open_and_the_import_says_so()
    {
        await ImportAsync(Header + "\n1;Anna;2025");
        await PayAsync("Anna", 10);

        var outcome = await ImportAsync("Mitgliedsnummer;bezahlt bis\n1;2025", Update);

        Assert.Equal(["Anna 50"], await BalancesAsync());
        Assert.Contains(outcome.Report.Consequences, line => line.Contains("1 fee of €50.00 is paid by the list"));
    }

    [Fact]
    public async Task A_fee_that_someone_reopens_stays_open_and_keeps_its_member_from_the_undo()
    {
        const string list = Header + "bezahlt bis\n1;Anna;2025;2025";
        var import = await ImportAsync(list);
        var api = await Club.ApiAsync();
        var cycle = Assert.Single(await Club.QueryAsync<Guid>("SELECT id FROM fees.items"));
        Assert.True((await api.GetFromJsonAsync<JsonElement>($"cycles/{cycle}")).GetProperty("paid_before_move").GetBoolean());

        (await api.PatchAsJsonAsync($"cycles/{cycle}", new { status = "unpaid" })).EnsureSuccessStatusCode();
        await ImportAsync(list, Update);

        Assert.Equal(["Anna 60"], await BalancesAsync());
        Assert.Single((await UndoAsync(import)).LeftAlone);
    }

    [Fact]
    public async Task A_corrected_join_date_and_a_new_amount_open_nothing_that_was_paid()
    {
        await ImportAsync(Header + "bezahlt bis\n1;Anna;2024;2025");

        await ImportAsync(Header + "Beitrag;Zahlweise\n1;Anna;2022;90;monatlich", Update);

        Assert.Equal(["Anna 0"], await BalancesAsync());
        Assert.Equal(4, (await ItemsAsync()).Count);
        Assert.Equal(["Anna 60"], await FeesAsync());
    }

    [Fact]
    public async Task An_undo_takes_back_credit_that_has_paid_for_someone_else_of_the_household()
    {
        var import = await ImportAsync(
            "Vorname;Nachname;Eintritt;Familie;bezahlt bis;Guthaben\nAnna;Roth;2025;Roth;2025;50\nBen;Roth;2025;Roth;2024;");
        Assert.Equal(["Anna 0", "Ben 10"], await BalancesAsync());

        Assert.Equal(2, (await UndoAsync(import)).Removed);
        Assert.Equal([0L], await Club.QueryAsync<long>("SELECT count(*) FROM fees.payments"));
    }

    [Fact]
    public async Task A_list_of_long_standing_members_that_says_nothing_of_payments_is_warned_of()
    {
        const string list = Header + "\n1;Anna;1990";
        AssertWarns(await ImportAsync(list, OnPage.ForPreview()), "does not say who has paid");

        await ImportAsync(list, Answering(OnPage, "all_paid=true"));

        Assert.Equal(["Anna 2025 60 paid"], await ItemsAsync());
    }

    [Fact]
    public async Task A_date_inside_a_cycle_leaves_it_open_and_says_so()
    {
        var outcome = await ImportAsync(Header + "bezahlt bis\n1;Anna;2025;30.06.2025");

        Assert.Equal(["Anna 60"], await BalancesAsync());
        AssertWarns(outcome, "lies inside the cycle 2025");
    }

    [Fact]
    public async Task Credit_from_before_the_move_cannot_be_entered_as_a_payment()
    {
        await ImportAsync(Header + "\n1;Anna;2025");
        var api = await Club.ApiAsync();

        var response = await api.PostAsJsonAsync($"members/{await IdOfAsync("Anna")}/payments", new { amount = 5, method = "before_move" });

        Assert.Equal(422, (int)response.StatusCode);
    }

    private async Task PayAsync(string firstName, decimal amount) =>
        (await (await Club.ApiAsync()).PostAsJsonAsync($"members/{await IdOfAsync(firstName)}/payments", new { amount }))
            .EnsureSuccessStatusCode();
}
