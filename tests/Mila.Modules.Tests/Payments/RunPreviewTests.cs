using System.Net;
using System.Text;
using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Contracts;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Banking.Pages;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Reminders.Application;

namespace Mila.Modules.Tests.Payments;

/// <summary>Billing ahead, and leaving people out.</summary>
public sealed class RunPreviewTests : CollectingTest
{
    private static readonly DebitChoice January = new(Day("2026-01-15"));

    [Fact]
    public async Task A_preview_in_December_shows_the_new_years_fee_and_stores_nothing()
    {
        var member = await Club.AddPayerAsync("Ilka Roth");
        Club.SetTime("2025-12-24 12:00");

        var preview = await Club.RunAsync("debits", "create", "--collect-on", "2026-01-15", "--dry-run");

        Assert.Equal("1 debit of €240.00.\n", preview.Output);
        Assert.Contains("The run bills 1 cycle of €120.00 ahead of time.", preview.Messages);
        Assert.Equal("2025: 120.00 unpaid", await Club.CyclesAsync(member));
    }

    [Fact]
    public async Task What_a_cancelled_run_has_billed_ahead_is_not_reminded_of()
    {
        await Club.AddPayerAsync("Ilka Roth");
        await AddMemberAsync("Timo Quandel");
        Club.SetTime("2025-12-24 12:00");

        var run = await Club.SendAsync(new CreateDebitRun(January));
        Assert.Equal(["240.00"], (await Club.DebitFileAsync(run)).Texts("InstdAmt"));
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Cancel));

        Assert.Equal(120, (await Club.SendAsync(new PreviewReminders(1))).Sum);
    }

    [Fact]
    public async Task A_run_that_is_refused_bills_nothing()
    {
        var member = await AddMemberAsync("Timo Quandel");
        Club.SetTime("2025-12-24 12:00");

        Assert.Equal("nothing_to_collect", (await Club.RefusalAsync(new CreateDebitRun(January))).Code);
        Assert.Equal("2025: 120.00 unpaid", await Club.CyclesAsync(member));
    }

    [Fact]
    public async Task A_payer_who_has_left_and_a_touched_fee_after_the_exit_are_debited_and_named()
    {
        var member = await Club.AddPayerAsync("Ilka Roth");
        Club.SetTime("2025-12-24 12:00");
        await Club.SendAsync(new BillCyclesDueBy(Day("2026-01-15")));
        await ImportAsync(TestBank.Entry(150, PaymentReference.Of(member), on: "2025-12-20"));
        await Club.SendAsync(new UpdateMember(member, new() { ExitDate = Day("2025-11-30") }));

        var plan = await Club.SendAsync(new PreviewDebitRun(January));

        Assert.Equal(
            [
                "Ilka Roth has left the club and is debited €90.00.",
                "Ilka Roth: the fee for 2026 (€90.00) lies after the exit, and is debited.",
            ],
            plan.Warnings().Select(warning => warning.ToString()));
    }

    [Theory]
    [InlineData("1", "1 debit of €120.00.\n", "Left out: Ilka Roth (for Ilka Roth, Mia Roth, Ben Roth), €360.00.")]
    [InlineData("2", "2 debits, together €360.00.\n", "Left out: Ilka Roth (for Mia Roth), €120.00.")]
    [InlineData("4", "1 debit of €360.00.\n", "Left out: Timo Quandel, €120.00.")]
    [InlineData("44", "", "Nobody with the number “44” owes anything")]
    public async Task The_command_leaves_out_a_payer_or_one_member(string number, string output, string message)
    {
        await AddFamilyAsync();
        await Club.AddPayerAsync("Timo Quandel", TestBank.OtherIban);

        var made = await Club.RunAsync(
            "debits", "create", "--collect-on", "2025-07-01", "--leave-out", number, "--out", Club.WriteFile("run.xml", []));

        Assert.Equal(output, made.Output);
        Assert.Contains(message, made.Messages);
    }

    [Fact]
    public async Task Ticks_outlast_a_search_and_a_run_is_made_only_with_a_sum_that_knows_them()
    {
        var rows = Enumerable.Range(10, 60).Select(number => $"Kim;Nr{number};k{number}@example.org;01.01.2025;{TestBank.Iban};01.02.2025");
        var list = Encoding.UTF8.GetBytes(string.Join('\n', rows.Prepend("Vorname;Nachname;E-Mail;Eintritt;IBAN;Mandatsdatum")));
        await Club.RunAsync("members", "import", Club.WriteFile("list.csv", list));
        var first = (await OpenItemsAsync()).Single(item => item.MemberName == "Kim Nr10").PayerId;
        var (admin, tick, due) = (await Club.SignedInClientAsync(), LeaveOutForm.KeyOfPayer(first), ("Input.CollectOn", "2025-07-01"));

        var early = await admin.SubmitAsync("/debits/new", due, ("leave_out", tick), ("sum", "720000"));
        var searched = await admin.SubmitAsync("/debits/new", due, ("leave_out", tick), ("search", "nr69"), ("show_page", "1"));
        var paged = await admin.SubmitAsync("/debits/new", due, ("left_out_elsewhere", tick), ("show_page", "2"));
        var made = await admin.SubmitAsync("/debits/new", due, ("left_out_elsewhere", tick), ("sum", "708000"));

        Assert.Matches("You have changed who is left out.*59 debits", await TextOfAsync(early));
        Assert.Contains($"name=\"left_out_elsewhere\" value=\"{tick}\"", await searched.Content.ReadAsStringAsync());
        Assert.DoesNotContain("Nr68", await TextOfAsync(searched));
        Assert.Contains("51 to 60 of 60 Ticked in all: 1", await TextOfAsync(paged));
        Assert.Equal(HttpStatusCode.Redirect, made.StatusCode);
        Assert.Equal(first, Assert.Single(await OpenItemsAsync(), item => !item.IsReserved).PayerId);
    }

    [Fact]
    public async Task A_member_who_is_left_out_of_a_reminder_is_not_in_its_sum()
    {
        var family = await AddFamilyAsync(withMandate: false);
        var timo = await AddMemberAsync("Timo Quandel");

        await Club.SendAsync(new SendReminders(1, new(new HashSet<Guid> { timo }, new HashSet<Guid> { family.Mia })));

        Assert.Equal([240m], await Club.QueryAsync<decimal>("SELECT sum(amount) FROM payments.reminders, unnest(amounts) amount"));
        Assert.Equal(timo, Assert.Single(await Club.SendAsync(new PreviewReminders(1))).Reminder.PayerId);
    }

    [Fact]
    public async Task The_api_lists_runs_and_cancels_one_once()
    {
        await Club.AddPayerAsync("Ilka Roth");
        var (run, api) = (await Club.SendAsync(new CreateDebitRun(July with { Name = "July" })), await Club.ApiAsync("Kassenwart"));

        Assert.Equal(
            $$"""[{"id":"{{run}}","name":"July","collect_on":"2025-07-01","sum":"120.00","status":"pending","""
                + "\"notified_on\":null,\"warnings\":[]}]",
            (await api.CallAsync("GET debit-runs")).Body!["items"]!.ToJsonString());
        Assert.Equal("cancelled", (await api.CallAsync($"POST debit-runs/{run}/cancel"))["status"]);
        Assert.Equal(HttpStatusCode.Conflict, (await api.CallAsync($"POST debit-runs/{run}/cancel")).Status);
    }
}
