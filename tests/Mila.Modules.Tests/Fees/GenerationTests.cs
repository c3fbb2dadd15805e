using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Application;
using static Mila.Testing.TestMembers;

namespace Mila.Modules.Tests.Fees;

public sealed class GenerationTests : ClubTest
{
    [Fact]
    public async Task A_new_member_gets_the_default_type_and_their_cycles()
    {
        await Club.AddFeeTypeAsync();

        Assert.Equal("2024: 120.00 unpaid, 2025: 120.00 unpaid", await Club.CyclesAsync(await Club.AddMemberAsync(joined: "2024-03-15")));
    }

    [Fact]
    public async Task A_fee_handler_that_throws_rolls_back_the_new_member()
    {
        await Club.AddFeeTypeAsync();
        await Club.QueryAsync<int>("ALTER TABLE fees.items ADD CHECK (amount < 0)");

        await Assert.ThrowsAsync<Npgsql.PostgresException>(() => Club.AddMemberAsync(joined: "2024-03-15"));

        Assert.Empty(await Club.NamesAsync());
        Assert.Equal([0], await Club.QueryAsync<long>("SELECT count(*) FROM fees.accounts"));
    }

    [Fact]
    public async Task Runs_in_January_July_and_August_make_one_charge_and_the_repeat_says_so()
    {
        await Club.AddFeeTypeAsync();
        var member = await Club.AddMemberAsync(joined: "2025-01-01");
        await Club.AddMemberAsync();
        await Club.SendAsync(new SetMemberFee(await Club.AddMemberAsync(), new(FeeTypeId: new(null))));

        Club.SetTime("2026-01-01 00:10");
        var january = await Club.RunAsync("fees", "generate");
        Club.SetTime("2026-07-01 12:00");
        await Club.RunAsync("fees", "generate");
        Club.SetTime("2026-08-01 12:00");
        var august = await Club.RunAsync("fees", "generate");

        Assert.Equal(
            "Members billed: 1. New cycles: 1, together €120.00.\nFailed: 0. Skipped: 1 with no fee type, 1 with no join date.\n",
            january.Output);
        Assert.Contains("nothing to do", august.Output);
        Assert.Equal("2025: 120.00 unpaid, 2026: 120.00 unpaid", await Club.CyclesAsync(member));
    }

    [Fact]
    public async Task Someone_who_leaves_on_31_December_gets_no_fee_for_the_new_year()
    {
        await Club.AddFeeTypeAsync();
        await Club.AddMemberAsync(joined: "2025-01-01", left: "2025-12-31");
        Club.SetTime("2026-01-01 00:30");

        Assert.Equal(new BillingReport(), await Club.SendAsync(new GenerateCycles()));
    }

    [Fact]
    public async Task Two_runs_at_once_create_each_cycle_once()
    {
        await Club.AddFeeTypeAsync(amount: 10, interval: Interval.Monthly);
        await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => Club.AddMemberAsync(joined: "2025-06-01")));
        Club.SetTime("2025-12-01 12:00");

        var reports = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => Club.SendAsync(new GenerateCycles()))));

        Assert.Equal(new BillingReport(20, 120, 1200), reports.Aggregate((one, other) => one + other));
        Assert.Equal([140], await Club.QueryAsync<long>("SELECT count(*) FROM fees.items"));
    }

    [Fact]
    public async Task One_members_failure_does_not_stop_the_rest_and_is_shown_until_it_is_mended()
    {
        await Club.AddFeeTypeAsync();
        await Club.AddMemberAsync("A", "2025-01-01");
        var broken = await Club.AddMemberAsync("B", "2025-01-01");
        await Club.AddMemberAsync("C", "2025-01-01");
        await Club.QueryAsync<int>($"ALTER TABLE fees.items ADD CONSTRAINT planted CHECK (member_id <> '{broken}') NOT VALID");
        Club.SetTime("2026-01-01 12:00");

        Assert.Equal(new BillingReport(2, 2, 240, Failed: 1), await Club.SendAsync(new GenerateCycles()));
        Assert.Equal(["B"], await Club.NamesAsync("not_billed=failed"));
        Assert.Equal(1, (await Club.SendAsync(new GetBillingGaps())).Failed);

        await Club.QueryAsync<int>("ALTER TABLE fees.items DROP CONSTRAINT planted");
        Assert.Equal(1, (await Club.SendAsync(new GenerateCycles())).Billed);
        Assert.Empty(await Club.NamesAsync("not_billed=failed"));
    }

    [Fact]
    public async Task With_nothing_due_a_run_checks_the_clock_and_reads_one_index()
    {
        await Club.AddFeeTypeAsync();
        await Club.AddMemberAsync(joined: "2025-01-01");
        await Club.SendAsync(new GenerateCycles());

        Assert.Equal(4, (await Club.Log.StatementsOfAsync(() => Club.SendAsync(new GenerateCycles()))).Count);
    }

    [Fact]
    public async Task A_server_catches_up_on_missed_days_when_it_starts()
    {
        await Club.AddFeeTypeAsync();
        var member = await Club.AddMemberAsync(joined: "2025-01-01");
        Club.SetTime("2026-01-05 12:00");

        await Club.ServeAsync(withJobs: true);

        for (var wait = 0; wait < 600 && (await Club.FeeAsync(member)).Cycles.Count < 2; wait++)
        {
            await Task.Delay(100);
        }

        Assert.Equal("2025: 120.00 unpaid, 2026: 120.00 unpaid", await Club.CyclesAsync(member));
    }

    [Fact]
    public async Task Leaving_rejoining_and_deleting_a_member_reach_their_fees()
    {
        await Club.AddFeeTypeAsync();
        var member = await Club.AddMemberAsync(joined: "2021-01-01");

        await Club.SendAsync(new UpdateMember(member, new() { ExitDate = Day("2022-12-31"), LastName = "Roth" }));
        await Club.SendAsync(new RejoinMember(member, Day("2025-06-01")));
        Assert.Equal("2021: 120.00 unpaid, 2022: 120.00 unpaid, 2025: 120.00 unpaid", await Club.CyclesAsync(member));

        var cycle = (await Club.FeeAsync(member)).Cycles[0].Id;
        await Club.SendAsync(new UpdateCycle(cycle, new(ItemStatus.Paid)));
        Assert.StartsWith("Ilka Roth has payments", (await Club.RefusalAsync(new DeleteMember(member))).Message.ToString());

        await Club.SendAsync(new UpdateCycle(cycle, new(ItemStatus.Unpaid)));
        await Club.SendAsync(new DeleteMember(member));
        Assert.Equal([0, 0], await Club.QueryAsync<long>("SELECT count(*) FROM fees.items UNION ALL SELECT count(*) FROM fees.payments"));
    }

    [Fact]
    public async Task The_age_rule_reads_the_birth_date_from_the_register()
    {
        await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        var (adults, youth) = (await Club.AddFeeTypeAsync(), await Club.AddFeeTypeAsync("Youth", 40));
        await Club.SendAsync(new SaveFeeType(youth, new() { SuccessorAge = 18, SuccessorId = adults }));
        var member = await Club.AddMemberAsync(joined: "2025-01-01", more: With(("born", "2007-08-01")));
        Club.SetTime("2026-01-01 12:00");

        await Club.SendAsync(new GenerateCycles());

        Assert.Equal(
            ("2025: 40.00 unpaid, 2026: 120.00 unpaid", "Adults"),
            (await Club.CyclesAsync(member), (await Club.FeeAsync(member)).Type!.Name));
    }

    [Fact]
    public async Task A_billing_start_set_afterwards_offers_to_remove_the_cycles_before_it_with_count_and_sum()
    {
        await Club.AddFeeTypeAsync();
        var member = await Club.AddMemberAsync(joined: "1975-04-01");
        await Club.SetAsync("fees.billing_start", "2025-01-01");
        Assert.Equal((50, 6000), await Club.SendAsync(new CountCyclesBeforeBillingStart()));

        await Club.SendAsync(new ApplyBillingStart());

        Assert.Equal("2025: 120.00 unpaid", await Club.CyclesAsync(member));
    }

    [Fact]
    public async Task An_archived_fee_type_is_given_to_nobody_new()
    {
        var member = await Club.AddMemberAsync(joined: "2025-01-01");
        var type = await Club.SendAsync(new SaveFeeType(null, new("Old", 60, Interval.Yearly)));
        await Club.SendAsync(new SaveFeeType(type.Id, new() { Archived = true }));

        Assert.Equal("fee_type_archived", (await Club.RefusalAsync(new AssignFeeType(type.Id, [member]))).Code);
        Assert.Equal("", await Club.CyclesAsync(member));
    }
}
