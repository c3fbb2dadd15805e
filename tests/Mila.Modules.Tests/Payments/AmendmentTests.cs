using Mila.Membership.Privacy.Application;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;
using static Mila.Testing.TestBank;

namespace Mila.Modules.Tests.Payments;

public sealed class AmendmentTests : CollectingTest
{
    private const string NewAccount = "OrgnlDbtrAcct=SMNDA";

    [Fact]
    public async Task A_new_iban_is_reported_before_an_imported_mandates_first_debit_and_then_no_more()
    {
        var ilka = await ImportIlkaAsync();
        await ChangeAsync(ilka, iban: OtherIban);

        Assert.Equal(NewAccount, await CollectAsync(ilka));
        Assert.Equal("", await CollectAsync(ilka));
    }

    [Fact]
    public async Task An_iban_that_an_import_changes_is_reported()
    {
        var ilka = await ImportIlkaAsync();
        await ImportIlkaAsync(OtherIban);

        Assert.Equal(NewAccount, await CollectAsync(ilka));
    }

    [Fact]
    public async Task Nothing_is_reported_of_a_mandate_that_no_bank_has_seen_or_of_a_change_that_was_taken_back()
    {
        var (ilka, timo) = (await ImportIlkaAsync(), await Club.AddPayerAsync("Timo Quandel", reference: "T-1"));
        await ChangeAsync(ilka, OtherIban, "OTHER");
        await ChangeAsync(ilka, Iban, "ROTH-1");
        await ChangeAsync(timo, OtherIban, "T-2");

        Assert.Equal("", await CollectAsync(ilka));
    }

    [Theory]
    [InlineData("Collect", NewAccount)]
    [InlineData(null, NewAccount)]
    [InlineData("Cancel", "")]
    public async Task An_iban_that_changes_while_a_run_is_open_is_reported_unless_that_run_is_cancelled(string? settled, string reported)
    {
        var ilka = await Club.AddPayerAsync("Ilka Roth");
        var open = await RunAsync(ilka);
        await ChangeAsync(ilka, iban: OtherIban);
        if (settled is not null)
        {
            await Club.SendAsync(new SettleDebitRun(open, Enum.Parse<RunAction>(settled)));
        }

        Assert.Equal(reported, await CollectAsync(ilka));
    }

    [Theory]
    [InlineData("open")]
    [InlineData("cancelled")]
    [InlineData("undone")]
    [InlineData("returned")]
    public async Task A_change_is_repeated_until_a_debit_with_it_is_honoured(string fate)
    {
        var ilka = await ImportIlkaAsync();
        await ChangeAsync(ilka, iban: OtherIban);
        var run = await RunAsync(ilka);
        RunAction[] steps = fate switch
        {
            "cancelled" => [RunAction.Cancel],
            "undone" => [RunAction.Collect, RunAction.Reopen, RunAction.Cancel],
            _ => [],
        };
        foreach (var step in steps)
        {
            await Club.SendAsync(new SettleDebitRun(run, step));
        }

        if (fate == "returned")
        {
            await ImportAsync(Entry(-130, endToEnd: (await Club.DebitFileAsync(run)).Texts("EndToEndId")[0], returned: "MS03"));
        }

        Assert.Equal(NewAccount, await CollectAsync(ilka));
        Assert.Equal("", await CollectAsync(ilka));
    }

    [Fact]
    public async Task A_new_club_name_creditor_id_reference_and_iban_are_reported_together_with_what_the_bank_knew()
    {
        var ilka = await Club.AddPayerAsync("Ilka Roth", reference: "ROTH-1");
        await CollectAsync(ilka);
        await Club.SetAsync("club.name", "In between");
        await Club.SetAsync("club.name", "SG <Nord>");
        await Club.SetAsync("sepa.creditor_id", "DE98ABC09999999999");
        await ChangeAsync(ilka, reference: "ROTH-2");
        await ChangeAsync(ilka, OtherIban, "ROTH-3");
        await AddChargeAsync(ilka, "Key", 5);

        var told = (await Club.RunAsync("debits", "create", "--collect-on", "2025-07-01", "--dry-run")).Messages;
        Assert.Matches("(?s)new IBAN.*new mandate reference.*new name or creditor id", told);
        Assert.Equal($"OrgnlMndtId=ROTH-1 OrgnlCdtrSchmeId=TSV Gruen + WeissDE98ZZZ09999999999SEPA {NewAccount}", await CollectAsync(ilka));
        Assert.Equal("", await CollectAsync(ilka));
    }

    [Theory]
    [InlineData("SG Nord", "OrgnlCdtrSchmeId=TSV Gruen + Weiss")]
    [InlineData("TSV Gruen + Weiss", "")]
    public async Task A_club_renamed_after_the_import_is_reported_if_the_file_spells_it_differently(string name, string reported)
    {
        var ilka = await ImportIlkaAsync();
        await Club.SetAsync("club.name", name);

        Assert.Equal(reported, await CollectAsync(ilka));
    }

    [Fact]
    public async Task A_new_reference_with_a_new_signature_is_a_new_mandate_and_without_one_stays_revoked()
    {
        var ilka = await ImportIlkaAsync();
        await Club.SendAsync(new ActOnMandate(ilka, MandateAction.Revoke));
        await ChangeAsync(ilka, reference: "ROTH-2");
        Assert.True((await Club.SendAsync(new GetMandate(ilka))).IsRevoked);

        await Club.SendAsync(new SaveMandate(ilka, new(OtherIban, Reference: "ROTH-3", SignedOn: Day("2025-06-01"))));
        Assert.Equal("", await CollectAsync(ilka));
    }

    [Fact]
    public async Task A_mandate_that_is_removed_and_entered_again_with_another_iban_reports_it()
    {
        var ilka = await Club.AddPayerAsync("Ilka Roth", reference: "ROTH-1");
        await CollectAsync(ilka);
        await Club.SendAsync(new ActOnMandate(ilka, MandateAction.Remove));
        await Club.SendAsync(new SaveMandate(ilka, new(OtherIban, Reference: "roth-1", SignedOn: Day("2025-01-10"))));

        Assert.Equal(NewAccount, await CollectAsync(ilka));
    }

    [Fact]
    public async Task One_who_shares_a_mandate_and_gets_an_own_reference_reports_it_once_and_the_others_keep_theirs()
    {
        var (ilka, mia) = (await Club.AddPayerAsync("Ilka Roth", reference: "FAM"), await Club.AddPayerAsync("Mia Roth", reference: "FAM"));
        await CollectAsync(ilka);
        await ChangeAsync(mia, reference: "MIA");

        Assert.Equal("", await CollectAsync(ilka));
        Assert.Equal("OrgnlMndtId=FAM", await CollectAsync(mia));
        Assert.Equal("", await CollectAsync(ilka));
        Assert.Equal("", await CollectAsync(mia));
    }

    [Theory]
    [InlineData(Iban, Iban, "")]
    [InlineData(Iban, OtherIban, NewAccount)]
    [InlineData(OtherIban, OtherIban, NewAccount)]
    public async Task Erasing_the_only_one_debited_with_a_shared_mandate_loses_no_change(string before, string after, string reported)
    {
        var ilka = await Club.AddPayerAsync("Ilka Roth", reference: "FAM");
        await CollectAsync(ilka);
        var mia = await Club.AddPayerAsync("Mia Roth", reference: "FAM");
        await ChangeAsync(mia, iban: before);
        await Club.SendAsync(new ErasePersonalData(ilka));
        await ChangeAsync(mia, iban: after);

        Assert.Empty(await Club.QueryAsync<string>("SELECT iban FROM payments.debits WHERE iban <> ''"));
        Assert.Equal(reported, await CollectAsync(mia));
    }

    private async Task<Guid> ImportIlkaAsync(string iban = Iban)
    {
        await ImportMembersAsync($"Ilka;Roth;i@example.org;01.01.2025;{iban};Ilka Roth;ROTH-1;01.02.2015");
        return (await Club.QueryAsync<Guid>("SELECT member_id FROM payments.mandate_links")).Single();
    }

    private async Task ChangeAsync(Guid member, string? iban = null, string? reference = null)
    {
        var now = await MandateAsync(member);
        await Club.SendAsync(new SaveMandate(member, new(iban ?? now.Iban, null, now.AccountHolder, reference, now.SignedOn)));
    }

    private async Task<Guid> RunAsync(Guid member)
    {
        await AddChargeAsync(member, "Drinks", 10);
        return await Club.SendAsync(new CreateDebitRun(July));
    }

    /// <returns>What the debits of a further run report.</returns>
    private async Task<string> CollectAsync(Guid member)
    {
        var run = await RunAsync(member);
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));
        var file = await Club.DebitFileAsync(run);
        var details = file.Descendants().Where(element => element.Name.LocalName == "AmdmntInfDtls").ToList();
        Assert.Equal(details.Select(_ => "true"), file.Texts("AmdmntInd"));
        return string.Join(' ', details.SelectMany(each => each.Elements()).Select(part => $"{part.Name.LocalName}={part.Value}"));
    }
}
