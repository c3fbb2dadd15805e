using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;

namespace Mila.Modules.Tests.Payments;

public sealed class RunWarningTests : CollectingTest
{
    private Guid _ilka;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _ilka = await Club.AddPayerAsync("Ilka Roth", reference: "FAM-1");
    }

    [Fact]
    public async Task Revoking_a_mandate_in_an_open_run_warns_in_the_question_on_the_run_on_the_start_page_and_in_the_api()
    {
        await Club.AddPayerAsync("Mia Roth", reference: "FAM-1");
        var run = await Club.SendAsync(new CreateDebitRun(July));
        Assert.DoesNotContain("but the file debits", await PageAsync($"/debits/{run}"));

        var question = await PostAsync($"/members/{_ilka}/mandate", "Act", ("act", "Revoke"));
        Assert.Contains("2 debits with this mandate, together €240.00, are in an open run", question);
        await Club.SendAsync(new ActOnMandate(_ilka, MandateAction.Revoke));

        Assert.Contains("Mia Roth: the mandate was revoked on 15 Jun 2025, but the file debits €120.00", await PageAsync($"/debits/{run}"));
        Assert.Contains("2 debits in an open run have lost their mandate", await PageAsync("/"));
        Assert.Contains("Ilka Roth: the mandate was revoked", (await (await Club.ApiAsync()).CallAsync("GET debit-runs"))["items"]);

        await Club.SendAsync(new SettleDebitRun(run, RunAction.Cancel));
        Assert.Empty(await Club.SendAsync(new ListOutdatedDebits()));
    }

    [Fact]
    public async Task A_changed_iban_and_a_removed_mandate_are_named_on_the_open_run()
    {
        var run = await Club.SendAsync(new CreateDebitRun(July));

        await Club.SendAsync(new SaveMandate(_ilka, new(TestBank.OtherIban, SignedOn: Day("2025-01-10"))));
        Assert.Contains("from the former account", await PageAsync($"/debits/{run}"));

        Assert.Contains("is in an open run", await PostAsync($"/members/{_ilka}/mandate", "Act", ("act", "Remove")));
        await Club.SendAsync(new ActOnMandate(_ilka, MandateAction.Remove));
        Assert.Contains("the mandate has been removed", await PageAsync($"/debits/{run}"));
    }

    [Theory]
    [InlineData("2025-06-27 12:00", true)]
    [InlineData("2025-06-28 12:00", false)]
    public async Task Booking_a_run_more_than_three_days_before_its_date_warns(string now, bool warns)
    {
        var run = await Club.SendAsync(new CreateDebitRun(July));
        Club.SetTime(now);

        Assert.Equal(warns, (await PostAsync($"/debits/{run}", "Settle", ("act", "Collect"))).Contains("not due until 1 Jul 2025"));
    }

    [Theory]
    [InlineData("2025-06-17 12:00", false)]
    [InlineData("2025-06-18 12:00", true)]
    public async Task Under_14_days_for_the_notice_warn_in_the_command_the_preview_the_run_and_the_question(string now, bool warns)
    {
        Club.SetTime(now);
        var preview = await PostAsync("/debits/new", handler: null, ("Input.CollectOn", "2025-07-01"));
        var made = await Club.RunAsync("debits", "create", "--collect-on", "2025-07-01", "--out", Club.WriteFile("run.xml", []));
        var url = $"/debits/{(await Club.SendAsync(new ListDebitRuns(new()))).Items.Single().Run.Id}";

        string[] places = [preview, made.Messages, await PageAsync(url), await PostAsync(url, "Notify")];
        Assert.All(places, text => Assert.Equal(warns, text.Contains("days are left until the due date")));
    }

    [Fact]
    public async Task Telling_the_payers_again_or_cancelling_after_they_were_told_warns()
    {
        var run = await Club.SendAsync(new CreateDebitRun(July));
        Assert.DoesNotContain("were told", await PostAsync($"/debits/{run}", "Settle", ("act", "Cancel")));
        await Club.SendAsync(new NotifyPayers(run));
        Club.SetTime("2025-06-25 12:00");

        var again = await PostAsync($"/debits/{run}", "Notify");
        Assert.Contains("told on 15 Jun 2025 already", again);
        Assert.DoesNotContain("days are left", again);
        Assert.Contains("told of this debit on 15 Jun 2025", await PostAsync($"/debits/{run}", "Settle", ("act", "Cancel")));
    }
}
