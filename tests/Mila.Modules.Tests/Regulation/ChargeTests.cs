using System.Text;
using Mila.MembershipFees.Charges.Application;

namespace Mila.Modules.Tests.Regulation;

public sealed class ChargeTests : RegulationTest
{
    private Guid _member;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _member = await MemberAsync("Ilka Müller-Brandhoff");
    }

    [Fact]
    public async Task A_charge_is_billed_edited_waived_paid_and_deleted()
    {
        var charge = await CallAsync($"POST members/{_member}/charges", new { text = "Work hours", quantity = 3, unit_price = "15.00" });
        var path = $"charges/{charge["id"]}";
        Assert.Equal(("45.00", "2025-06-15", "unpaid"), (charge["amount"], charge["due_on"], charge["status"]));
        Assert.Equal(("", "45.00 open, 0.00 credit"), (await CyclesAsync(_member), await BalanceAsync(_member)));

        Assert.Equal("37.50", (await CallAsync($"PATCH {path}", new { quantity = 2.5 }))["amount"]);
        Assert.Null((await CallAsync($"PATCH {path}", new { amount = 30 }))["quantity"]);
        await CallAsync($"PATCH {path}", new { status = "suspended" });
        Assert.Equal("0.00 open, 0.00 credit", await BalanceAsync(_member));

        await CallAsync($"PATCH {path}", new { status = "paid" });
        Assert.Contains("Reopen", await RefusalAsync($"PATCH {path}", new { text = "Other" }));
        Assert.Contains("has_payments", await RefusalAsync($"DELETE {path}"));
        await CallAsync($"PATCH {path}", new { status = "unpaid" });
        await CallAsync($"DELETE {path}");
        Assert.Equal("", await ListAsync($"members/{_member}/charges", "id"));
    }

    [Theory]
    [InlineData("""{"text": "Key", "amount": "0.00"}""", "at least")]
    [InlineData("""{"amount": "5.00"}""", "text")]
    [InlineData("""{"text": "Key", "quantity": 2}""", "unit_price")]
    [InlineData("""{"text": "Key", "quantity": 2, "unit_price": 3, "amount": 7}""", "is €6.00, not €7.00")]
    [InlineData("""{"text": "Key", "amount": 5, "due_on": "0025-01-01"}""", "check the year")]
    public async Task A_faulty_charge_is_refused_with_its_cause(string json, string cause) =>
        Assert.Contains(cause, await RefusalAsync($"POST members/{_member}/charges", System.Text.Json.Nodes.JsonNode.Parse(json)));

    [Fact]
    public async Task Credit_pays_a_new_charge_and_one_in_a_run_cannot_change()
    {
        await PayAsync(_member, 10);
        var charge = await CallAsync($"POST members/{_member}/charges", new { text = "Lease", amount = 60 });
        await MandateAsync(_member);

        var run = await RunAsync("2025-07-01");

        Assert.Equal(["50.00"], (await Club.DebitFileAsync(run)).Texts("InstdAmt"));
        Assert.Contains("debit run", await RefusalAsync($"PATCH charges/{charge["id"]}", new { due_on = "2025-09-01" }));
    }

    [Fact]
    public async Task A_selection_with_a_deleted_member_bills_nobody()
    {
        Assert.Equal("not_found", (await Club.RefusalAsync(new AddCharge([_member, Guid.NewGuid()], new("Key", 5)))).Code);
        Assert.Equal("0.00 open, 0.00 credit", await BalanceAsync(_member));
    }

    [Fact]
    public async Task The_same_file_twice_adds_nothing_and_a_longer_one_only_its_new_rows()
    {
        const string Rows = "Mitglied;Bezeichnung;Stunden;Stundensatz in €\n"
            + "Mueller-Brandhoff, Ilka;Arbeit;1,5;15,00 €\nIlka Müller-Brandhoff;Arbeit;1,5;15\n";
        var file = Club.WriteFile("charges.csv", Encoding.UTF8.GetBytes(Rows));

        var trial = await Club.RunAsync("charges", "import", file, "--dry-run");
        Assert.Equal(("2 new charges, together €45.00.", "0.00 open, 0.00 credit"), (trial.Output.Trim(), await BalanceAsync(_member)));
        await Club.RunAsync("charges", "import", file);
        await OnAsync("2025-06-20");
        var again = await Club.RunAsync("charges", "import", file);
        var longer = await ImportAsync($"{Rows}Ilka Müller-Brandhoff;Schlüssel;1;5\nIlka Müller-Brandhoff;Arbeit;0;15\n");

        Assert.Contains("2 rows were billed by an earlier file", again.Output);
        Assert.Equal((1, 2, 1), (longer.Added.Count, longer.Known.Count, longer.Empty.Count));
        Assert.Equal("50.00 open, 0.00 credit", await BalanceAsync(_member));
    }

    [Fact]
    public async Task A_corrected_row_is_named_since_the_old_charge_stays()
    {
        Assert.Empty((await ImportAsync("Nummer;Text;Betrag\n1;Key;5\n1;Lease;1250")).Warnings);

        var corrected = await ImportAsync("Nummer;Text;Betrag\n1;Key;5\n1;Water;9\n1;lease;125");

        Assert.StartsWith(
            "1 row is billed beside an open charge with the same text: line 4, Ilka Müller-Brandhoff.",
            Assert.Single(corrected.Warnings).ToString());
    }

    [Fact]
    public async Task Hours_beside_an_amount_only_inform_and_a_row_of_nothing_is_counted()
    {
        var report = await ImportAsync("Nummer;Text;Stunden;Betrag\n1;Done;12;0,00\n1;Blank;12;\n1;Short;9;45");

        Assert.Equal((2, 45), (report.Empty.Count, report.Sum));
    }

    [Theory]
    [InlineData("Summe:;;;14")]
    [InlineData(";Total;;14")]
    [InlineData(";;Gesamt;14")]
    public async Task A_total_below_the_rows_is_named_and_left_out(string total)
    {
        var report = await ImportAsync($"Nummer;Name;Text;Betrag\n1;;Key;5\n1;;Gesamt;9\n{total}");

        Assert.Equal((2, 14), (report.Added.Count, report.Sum));
        Assert.Equal("Line 4 is taken for a total, and is left out.", Assert.Single(report.Warnings).ToString());
    }

    [Theory]
    [InlineData("Nummer;Text;Stunden;Satz\n1;Work;3;", "Line 2: Give both")]
    [InlineData("Nummer;Text;Stunden;Satz\n1;Work;3 h;15", "column “Stunden”: “3 h” is not a quantity")]
    [InlineData("Nummer;Text;Betrag\n1;Key;5\n99;Summe;5", "Line 3: No member has the number “99”.")]
    [InlineData("Nummer;Text;Betrag\n1;Key;5\n;;5", "Line 3: The row names no member.")]
    [InlineData("Mitgliedsnummer;Text;Betrag\n1;Key;5\n99;Key;5", "Line 3: No member has the number “99”.")]
    [InlineData("Mitgliedsnummer;Name;Text;Betrag\n1;Timo Quandel;Key;5", "is that of Ilka Müller-Brandhoff")]
    [InlineData("Vorname;Name;Text;Betrag\nTimo;Quandel;Key;5", "with one of: 2, 3.")]
    [InlineData("Mitgliedsnummer;Text;Betrag\n1;Key;fünf", "column “Betrag”: “fünf” is not an amount")]
    [InlineData("Mitgliedsnummer;Text;Betrag\n1;Key;-5", "negative")]
    [InlineData("Mitgliedsnummer;Text;Betrag;Fällig\n1;Key;5;31.02.2025", "31.02.2025")]
    [InlineData("Mitgliedsnummer;Betrag\n1;5", "no column “Text”")]
    [InlineData("Mitgliedsnummer;Text;Betrag;Summe\n1;Key;5;6", "seem to say the same")]
    public async Task A_faulty_file_bills_nothing_and_names_the_cause(string content, string cause)
    {
        await MemberAsync("Timo Quandel");
        await MemberAsync("Timo Quandel");

        var refused = await Club.TryAsync(new ImportCharges(Encoding.UTF8.GetBytes(content)));

        Assert.Contains(cause, refused.Errors[0].Message.ToString());
        Assert.Equal("0.00 open, 0.00 credit", await BalanceAsync(_member));
    }

    [Fact]
    public async Task Erasure_takes_a_charges_text_and_leaves_its_amount()
    {
        await CallAsync($"POST members/{_member}/charges", new { text = "Plot 17, Ilka", amount = 60 });

        await Club.SendAsync(new Mila.Membership.Privacy.Application.ErasePersonalData(_member));

        Assert.Equal(
            ("Charge", "60.00 open, 0.00 credit"), (await ListAsync($"members/{_member}/charges", "text"), await BalanceAsync(_member)));
        Assert.Empty(await Club.QueryAsync<string>("SELECT entry::text FROM audit.entries entry WHERE entry::text LIKE '%Plot 17%'"));
    }

    private Task<ChargeImportReport> ImportAsync(string content) => Club.SendAsync(new ImportCharges(Encoding.UTF8.GetBytes(content)));
}
