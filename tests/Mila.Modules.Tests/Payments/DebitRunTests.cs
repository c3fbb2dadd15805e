using System.Net;
using System.Text;
using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Ledger.Application;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;
using static Mila.Testing.TestBank;

namespace Mila.Modules.Tests.Payments;

public sealed class DebitRunTests : ClubTest
{
    private static readonly DebitChoice July = new(Day("2025-07-01"));

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
    }

    [Fact]
    public async Task The_command_writes_the_file_names_who_is_left_out_and_then_has_nothing_to_collect()
    {
        await Club.AddPayerAsync("Ilka Süßkamp");
        await Club.AddMemberAsync("No Mandate", "2025-01-01");
        await Club.AddPayerAsync("Long Ago", signed: "2022-06-30");
        await Club.SendAsync(new ActOnMandate(await Club.AddPayerAsync("Took Back"), MandateAction.Revoke));
        await Club.AddPayerAsync("Swiss Nowhere", "CH9300762011623852957");
        var (path, second) = (Club.WriteFile("a.xml", []), Club.WriteFile("b", []) + ".xml");

        Assert.Equal("1 debit of €120.00.\n", (await Club.RunAsync("debits", "create", "--collect-on", "2025-07-01", "--dry-run")).Output);
        var made = await Club.RunAsync("debits", "create", "--collect-on", "2025-07-01", "--out", path);
        var again = await Club.RunAsync("debits", "create", "--collect-on", "2025-07-01", "--out", second);

        Assert.Matches("(?s)No Mandate.*no mandate.*Long Ago.*lapsed.*Took Back.*revoked.*Swiss Nowhere.*city is missing", made.Messages);
        Assert.Contains("<Nm>Ilka Suesskamp</Nm>", await File.ReadAllTextAsync(path));
        var run = (await Club.SendAsync(new ListDebitRuns(new()))).Items.Single().Run;
        Assert.Equal(await File.ReadAllBytesAsync(path), await (await Club.SendAsync(new GetDebitFile(run.Id))).BytesAsync());
        Assert.Equal((1, false), (again.ExitCode, File.Exists(second)));
    }

    [Fact]
    public async Task A_cycle_is_never_in_two_open_runs_and_cancelling_frees_it_for_a_run_with_another_id()
    {
        var member = await Club.AddPayerAsync("Ilka Brandhoff");
        var cycle = (await Club.FeeAsync(member)).Cycles[0].Id;

        var clicks = await Task.WhenAll(
            Enumerable.Range(0, 3).Select(_ => Club.TryAsync(new CreateDebitRun(July with { Name = "Beitrag_Jugend März" }))));

        var first = Assert.Single(clicks, click => !click.Failed).Value;
        Assert.Contains("Beitrag_Jugend März", (await Club.RefusalAsync(new UpdateCycle(cycle, new(ItemStatus.Paid)))).Message.ToString());
        Assert.Equal("cycle_reserved", (await Club.RefusalAsync(new DeleteMember(member))).Code);

        await Club.SendAsync(new SettleDebitRun(first, RunAction.Cancel));
        var second = await Club.SendAsync(new CreateDebitRun(July));
        Assert.NotEqual((await Club.DebitFileAsync(first)).Texts("MsgId"), (await Club.DebitFileAsync(second)).Texts("MsgId"));
    }

    [Fact]
    public async Task The_fees_themselves_refuse_to_reserve_a_cycle_a_second_time()
    {
        var member = await Club.AddPayerAsync("Ilka Brandhoff");
        var cycle = (await Club.FeeAsync(member)).Cycles[0].Id;
        await Club.SendAsync(new ReserveItems([new(member, [cycle], 120)], "First"));

        Assert.Equal("cycles_changed", (await Club.RefusalAsync(new ReserveItems([new(member, [cycle], 120)], "Second"))).Code);
        Assert.Equal("First", (await Club.FeeAsync(member)).Cycles[0].ReservedFor);
    }

    [Fact]
    public async Task A_run_collects_the_sum_that_its_preview_showed_or_nothing()
    {
        await Club.AddPayerAsync("Ilka Brandhoff");
        var shown = (await Club.SendAsync(new PreviewDebitRun(July))).Sum;
        await Club.AddPayerAsync("Timo Quandel", OtherIban);

        Assert.Equal("plan_changed", (await Club.RefusalAsync(new CreateDebitRun(July, shown))).Code);
        Assert.Empty((await Club.SendAsync(new ListDebitRuns(new()))).Items);
    }

    [Fact]
    public async Task Only_a_new_signature_revives_a_revoked_mandate()
    {
        var member = await Club.AddPayerAsync("Ilka Brandhoff", signed: "2025-01-10");
        await Club.SendAsync(new ActOnMandate(member, MandateAction.Revoke));

        await Club.SendAsync(new SaveMandate(member, new(OtherIban, SignedOn: Day("2025-01-10"))));
        Assert.Empty((await Club.SendAsync(new PreviewDebitRun(July))).Debited);
        await Club.SendAsync(new SaveMandate(member, new(OtherIban, SignedOn: Day("2025-06-01"))));
        Assert.Single((await Club.SendAsync(new PreviewDebitRun(July))).Debited);
    }

    [Theory]
    [InlineData("Collect", "paid")]
    [InlineData("Cancel", "unpaid")]
    public async Task A_run_that_is_settled_is_neither_booked_nor_cancelled_by_a_second_click(string first, string status)
    {
        var member = await Club.AddPayerAsync("Ilka Brandhoff");
        var run = await Club.SendAsync(new CreateDebitRun(July));
        await Club.SendAsync(new SettleDebitRun(run, Enum.Parse<RunAction>(first)));

        Assert.Equal("run_settled", (await Club.RefusalAsync(new SettleDebitRun(run, RunAction.Collect))).Code);
        Assert.Equal("run_settled", (await Club.RefusalAsync(new SettleDebitRun(run, RunAction.Cancel))).Code);
        Assert.Equal($"2025: 120.00 {status}", await Club.CyclesAsync(member));
    }

    [Fact]
    public async Task What_a_bank_would_refuse_is_refused_when_it_is_typed()
    {
        var member = await Club.AddPayerAsync("Ilka Brandhoff");
        var mandate = new MandateInput(Iban, SignedOn: Day("2025-01-10"));

        Assert.Equal("invalid_bic", (await Club.RefusalAsync(new SaveMandate(member, mandate with { Bic = "COBADEFFX" }))).Code);
        Assert.Equal("invalid_reference", (await Club.RefusalAsync(new SaveMandate(member, mandate with { Reference = "Müller" }))).Code);
        Assert.Equal("too_late", (await Club.RefusalAsync(new CreateDebitRun(new(Day("2026-06-16"))))).Code);
    }

    [Fact]
    public async Task A_run_is_announced_booked_without_a_statement_and_undone_and_a_new_iban_is_an_amendment()
    {
        await Club.EnableMailAsync();
        var member = await Club.AddPayerAsync("Ilka Brandhoff", reference: "M-1");
        var run = await Club.SendAsync(new CreateDebitRun(July));
        await Club.SendAsync(new NotifyPayers(run));
        Assert.Matches(
            "(?s)1 Jul 2025.*€120.00.*DE98ZZZ09999999999.*M-1",
            (await Club.MailToAsync((await Club.MemberAsync(member)).Email!)).Single().Text);

        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Reopen));
        Assert.NotNull((await Club.FeeAsync(member)).Cycles[0].ReservedFor);
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));
        Assert.Equal("2025: 120.00 paid", await Club.CyclesAsync(member));

        await Club.SendAsync(new SaveMandate(member, new(OtherIban, SignedOn: Day("2025-01-10"))));
        Club.SetTime("2026-01-05 12:00");
        await Club.RunAsync("fees", "generate");
        Assert.Equal(
            ["SMNDA"],
            (await Club.DebitFileAsync(await Club.SendAsync(new CreateDebitRun(new(Day("2026-02-02")))))).Texts("OrgnlDbtrAcct"));
    }

    [Fact]
    public async Task An_iban_is_masked_for_the_board_and_for_a_member_whose_parent_pays_and_a_shared_mandate_is_the_staffs_to_change()
    {
        var mother = await Club.AddPayerAsync("Ilka Roth", reference: "FAM-1");
        var child = await Club.AddPayerAsync("Mia Roth", reference: "fam-1");
        var (asMother, asChild) = (await Club.SelfAsync(mother), await Club.SelfAsync(child));
        var board = await Club.ApiAsync("Vorstand");

        Assert.Equal("****3000", (await board.CallAsync($"GET members/{mother}/mandate"))["iban"]);
        Assert.Equal(HttpStatusCode.Forbidden, (await board.CallAsync($"PUT members/{mother}/mandate", "{}")).Status);
        Assert.Equal(Iban, (await Club.SendAsync(new GetMandate(mother), asMother)).Data!.Iban);
        Assert.Equal("****3000", (await Club.SendAsync(new GetMandate(child), asChild)).Data!.Iban);
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new GetMandate(mother), asChild)).Kind);
        Assert.Equal(
            Error.Forbidden, await Club.RefusalAsync(new SaveMandate(mother, new(OtherIban, SignedOn: Day("2025-02-01"))), asMother));
        var stranger = new SaveMandate(await Club.AddMemberAsync(), new(OtherIban, Reference: "FAM-1", SignedOn: Day("2025-02-01")));
        Assert.Equal("reference_taken", (await Club.RefusalAsync(stranger)).Code);
    }

    [Fact]
    public async Task Mandates_come_with_the_member_list_and_an_export_imports_again_unchanged()
    {
        var list = Club.WriteFile("list.csv", Encoding.UTF8.GetBytes($"""
            Vorname;E-Mail;Eintritt;IBAN;Kontoinhaber;Mandatsreferenz;Mandatsdatum
            Ilka;i@example.org;01.01.2025;de89 3704 0044 0532 0130 00;Ilka Roth;FAM-1;01.02.2015
            Mia;m@example.org;01.01.2025;{Iban};Ilka Roth;FAM-1;01.02.2015
            Timo;t@example.org;01.01.2025;;;T-1;
            """));
        Assert.Equal(0, (await Club.RunAsync("members", "import", list)).ExitCode);
        Assert.Equal(240, (await Club.SendAsync(new PreviewDebitRun(July))).Sum);

        var again = await Club.RunAsync(
            "members", "import", Club.WriteFile("export.csv", (await Club.RunAsync("members", "export")).Bytes), "--json");
        Assert.Equal(3, System.Text.Json.Nodes.JsonNode.Parse(again.Output)!["unchanged"]!.GetValue<int>());

        var wrong = await Club.RunAsync(
            "members", "import", Club.WriteFile("wrong.csv", "E-Mail;IBAN\nu@example.org;DE88370400440532013000"u8.ToArray()));
        Assert.Matches("2.*IBAN.*check digits", wrong.Messages);
    }
}
