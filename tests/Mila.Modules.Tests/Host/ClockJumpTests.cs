using System.Net;
using Mila.Membership.Mailings.Application;
using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.Modules.Tests.Host;

public sealed class ClockJumpTests : ClubTest
{
    private const string Today = "2025-06-15 12:00";
    private const string FourHundredDaysOn = "2026-07-20 12:00";

    private Guid _member;

    [Fact]
    public async Task One_start_far_ahead_bills_nothing_deletes_nothing_and_does_not_stop_mail()
    {
        await using var smtp = new TestSmtpServer();
        smtp.UseFor(Club);
        await BillAsync();
        await Club.SendAsync(new SendMailing(await Club.SendAsync(new SaveMailing(null, "News", "Hello"))));

        Club.SetTime(FourHundredDaysOn);
        await using (await Club.ServeAsync(withJobs: true))
        {
            await Eventually.TrueAsync(async () => await Club.QueryAsync<int>("SELECT attempts FROM mail.mails") is [> 0]
                && Club.Log.Lines.Any(line => line.Contains("The clock has jumped")));
        }

        Club.SetTime(Today);
        Assert.Single((await Club.FeeAsync(_member)).Cycles);
        Assert.Contains("mail.mails whose last_attempt_at lies in the future", (await Club.RunAsync("doctor")).Output);
        smtp.Start();
        await Club.ServeAsync(withJobs: true);
        await Eventually.TrueAsync(() => Task.FromResult(smtp.Received.Count == 1));
    }

    [Fact]
    public async Task Billing_goes_on_once_an_admin_has_confirmed_the_date()
    {
        await BillAsync();
        Club.SetTime(FourHundredDaysOn);
        using var admin = await Club.SignedInClientAsync();

        Assert.Equal("clock_jumped", (await Club.RefusalAsync(new GenerateCycles())).Code);
        Assert.Contains("Billing waits", await admin.GetStringAsync("/"));
        Assert.Equal(3, (await Club.RunAsync("doctor")).ExitCode);
        Assert.NotEqual(HttpStatusCode.Redirect, (await admin.SubmitAsync("/clock", ("today", "2026-07-19"))).StatusCode);

        Assert.Equal(HttpStatusCode.Redirect, (await admin.SubmitAsync("/clock", ("today", "2026-07-20"))).StatusCode);
        Assert.Equal(13, (await Club.SendAsync(new GenerateCycles())).Cycles);
        Club.SetTime(Today);
        Assert.Contains("warn  Fee cycles that begin in the future", (await Club.RunAsync("doctor")).Output);
    }

    [Theory]
    [InlineData("2026-06-18 12:00", true)]
    [InlineData(FourHundredDaysOn, false)]
    public async Task A_year_of_rest_needs_no_confirmation_and_the_command_gives_one(string later, bool bills)
    {
        await BillAsync();
        Club.SetTime(later);

        Assert.Equal(bills, (await Club.RunAsync("fees", "generate")).ExitCode == 0);

        Assert.Equal(0, (await Club.RunAsync("clock", "confirm")).ExitCode);
        Assert.Equal(0, (await Club.RunAsync("fees", "generate")).ExitCode);
    }

    [Fact]
    public async Task A_change_that_would_bill_waits_too_and_any_other_is_made()
    {
        await BillAsync();
        Club.SetTime(FourHundredDaysOn);

        var refusal = await Club.RefusalAsync(new UpdateMember(_member, new() { JoinDate = new DateOnly(2025, 5, 1) }));
        await Club.SendAsync(new UpdateMember(_member, new() { City = "Ulm" }));

        Assert.Equal("clock_jumped", refusal.Code);
        Assert.Single((await Club.FeeAsync(_member)).Cycles);
    }

    [Fact]
    public async Task A_clock_that_fell_behind_and_is_right_again_holds_nothing()
    {
        await BillAsync();
        Club.SetTime("2020-01-01 12:00");
        await Club.SendAsync(new GenerateCycles());

        Club.SetTime("2025-07-01 12:00");

        Assert.Equal(1, (await Club.SendAsync(new GenerateCycles())).Cycles);
    }

    private async Task BillAsync()
    {
        await Club.AddFeeTypeAsync("Monthly", 10, Interval.Monthly);
        _member = await Club.AddMemberAsync(joined: "2025-06-01");
        await Club.SendAsync(new GenerateCycles());
    }
}
