using Mila.MembershipFees.Reports.Application;

namespace Mila.Modules.Tests.Regulation;

/// <summary>The base fee is 36.00, and tennis 120.00 by months.</summary>
public sealed class FurtherFeeTests : RegulationTest
{
    private Guid _group;
    private Guid _tennis;
    private Guid _member;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _group = await Club.AddGroupAsync("Tennis");
        await TypeAsync("Base", 36, new { is_default = true });
        _tennis = await TypeAsync("Tennis", 120, new { proration = "months", prorate_exit = true });
        _member = await MemberAsync("Ilka Brandhoff", "2024-01-01");
    }

    [Fact]
    public async Task A_further_fee_begins_with_the_join_date_follows_its_dates_and_goes_with_its_cycles()
    {
        var fee = await CallAsync($"POST members/{_member}/fees", new { fee_type_id = _tennis });
        Assert.Equal(("2024-01-01", "36.00, 120.00, 36.00, 120.00"), (fee["since"], await CyclesAsync(_member)));

        await CallAsync($"PATCH fees/{fee["id"]}", new { since = "2024-07-10", until = "2025-03-31" });
        Assert.Equal("36.00, 60.00, 36.00, 30.00", await CyclesAsync(_member));

        await CallAsync($"DELETE fees/{fee["id"]}");
        Assert.Equal(("36.00, 36.00", "true"), (await CyclesAsync(_member), await ListAsync($"members/{_member}/fees", "is_main")));
    }

    [Fact]
    public async Task The_same_type_cannot_be_had_twice_at_once()
    {
        await CallAsync($"POST members/{_member}/fees", new { fee_type_id = _tennis });

        Assert.Contains(
            "fee_type_twice", await RefusalAsync($"POST members/{_member}/fees", new { fee_type_id = _tennis, since = "2025-05-01" }));
        Assert.Contains("fee_type_twice", await RefusalAsync($"PUT members/{_member}/fee", new { fee_type_id = _tennis }));
    }

    [Fact]
    public async Task A_fee_with_payments_is_ended_and_not_deleted()
    {
        var fee = await CallAsync($"POST members/{_member}/fees", new { fee_type_id = _tennis });
        await PayAsync(_member, 100);

        Assert.Contains("end date", await RefusalAsync($"DELETE fees/{fee["id"]}"));
    }

    [Fact]
    public async Task Set_on_a_group_with_members_it_starts_with_the_running_cycle_and_can_be_taken_off_again()
    {
        await PlaceAsync(_group, _member, "2024-01-01");

        await CallAsync($"PATCH fee-types/{_tennis}", new { group_id = _group, admission_fee = 50 });
        Assert.Equal(("36.00, 36.00, 120.00", ""), (await CyclesAsync(_member), await ListAsync($"members/{_member}/charges", "amount")));

        await CallAsync($"PATCH fee-types/{_tennis}", new { group_id = (Guid?)null });
        Assert.Equal("36.00, 36.00", await CyclesAsync(_member));
    }

    [Theory]
    [InlineData(true, "36.00, 20.00, 80.00")]
    [InlineData(false, "36.00, 120.00")]
    public async Task Returning_to_a_group_in_the_same_year_bills_no_month_twice(bool prorateExit, string amounts)
    {
        await CallAsync($"PATCH fee-types/{_tennis}", new { group_id = _group, prorate_exit = prorateExit, admission_fee = 50 });
        await PlaceAsync(_group, _member, "2025-01-01", "2025-02-28");

        await PlaceAsync(_group, _member, "2025-05-01");

        Assert.Equal((amounts, "50.00"), (await AmountsAsync(2025, _member), await ListAsync($"members/{_member}/charges", "amount")));
    }

    [Fact]
    public async Task A_place_that_was_a_mistake_takes_its_fee_and_admission_along()
    {
        await CallAsync($"PATCH fee-types/{_tennis}", new { group_id = _group, admission_fee = 50 });
        await PlaceAsync(_group, _member, "2025-01-01");

        await CallAsync($"DELETE groups/{_group}/members/{_member}");

        Assert.Equal("72.00 open, 0.00 credit", await BalanceAsync(_member));
    }

    [Fact]
    public async Task A_groups_type_that_is_also_the_main_fee_is_billed_once()
    {
        await CallAsync($"PATCH fee-types/{_tennis}", new { group_id = _group });
        await CallAsync($"PUT members/{_member}/fee", new { fee_type_id = _tennis });

        await PlaceAsync(_group, _member, "2025-01-01");
        await OnAsync("2026-01-01");

        Assert.Equal("36.00, 120.00, 120.00", await CyclesAsync(_member));
    }

    [Fact]
    public async Task A_successor_of_the_same_group_is_not_billed_besides_its_predecessor()
    {
        await CallAsync($"PATCH fee-types/{_tennis}", new { group_id = _group });
        await TypeAsync("Tennis youth", 50, new { group_id = _group, successor_age = 18, successor_id = _tennis });
        var child = await MemberAsync("Timo Quandel", born: "2015-01-01");

        await PlaceAsync(_group, child, "2025-01-01");

        Assert.Equal("36.00, 50.00", await CyclesAsync(child));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_departments_two_types_bill_the_same_in_whichever_order_they_are_entered(bool linksLater)
    {
        var (child, adult) = (await MemberAsync("Timo Quandel", born: "2015-01-01"), await MemberAsync("Nora Roth", born: "1980-01-01"));
        await CallAsync($"PATCH fee-types/{_tennis}", new { group_id = _group });
        await PlaceAsync(_group, child, "2025-01-01");
        await PlaceAsync(_group, adult, "2025-01-01");
        var rule = new { group_id = _group, successor_age = 18, successor_id = _tennis };

        var youth = await TypeAsync("Tennis youth", 50, linksLater ? new { group_id = _group } : rule);
        await CallAsync($"PATCH fee-types/{youth}", rule);

        Assert.Equal("36.00, 50.00, 36.00, 120.00", await AmountsAsync(2025, child, adult));
    }

    [Fact]
    public async Task A_place_deleted_and_made_again_during_a_run_is_billed_once_that_is_cancelled()
    {
        await CallAsync($"PATCH fee-types/{_tennis}", new { group_id = _group });
        await PlaceAsync(_group, _member, "2025-01-01");
        await MandateAsync(_member);
        var run = await RunAsync("2025-07-01");
        await CallAsync($"DELETE groups/{_group}/members/{_member}");
        await PlaceAsync(_group, _member, "2025-03-01");

        await CallAsync($"POST debit-runs/{run}/cancel");

        Assert.Equal("36.00, 100.00", await AmountsAsync(2025, _member));
    }

    [Fact]
    public async Task A_paid_admission_is_not_billed_again_when_its_fee_is_deleted_and_added_anew()
    {
        await CallAsync($"PATCH fee-types/{_tennis}", new { admission_fee = 10 });
        var fee = await CallAsync($"POST members/{_member}/fees", new { fee_type_id = _tennis });
        await CallAsync($"PATCH charges/{await ListAsync($"members/{_member}/charges", "id")}", new { status = "paid" });
        await CallAsync($"DELETE fees/{fee["id"]}");

        await CallAsync($"POST members/{_member}/fees", new { fee_type_id = _tennis });

        Assert.Equal("10.00", await ListAsync($"members/{_member}/charges", "amount"));
    }

    [Fact]
    public async Task Leaving_the_club_ends_every_fee_and_staying_brings_them_back()
    {
        await CallAsync($"POST members/{_member}/fees", new { fee_type_id = _tennis });

        await LeaveAsync(_member, "2024-06-30");
        Assert.Equal("36.00, 60.00", await CyclesAsync(_member));

        await LeaveAsync(_member, null);
        Assert.Equal("36.00, 120.00, 36.00, 120.00", await CyclesAsync(_member));
    }

    [Fact]
    public async Task A_group_with_a_fee_cannot_be_deleted()
    {
        await CallAsync($"PATCH fee-types/{_tennis}", new { group_id = _group });

        Assert.Equal("group_has_fee", (await Club.RefusalAsync(new Mila.Membership.Register.Application.Groups.DeleteGroup(_group))).Code);
    }

    [Theory]
    [InlineData(192, "unpaid")]
    [InlineData(312, "paid")]
    public async Task The_payment_status_is_unpaid_while_any_of_the_fees_is(int paid, string status)
    {
        await CallAsync($"POST members/{_member}/fees", new { fee_type_id = _tennis });
        await PayAsync(_member, paid);

        var totals = await Task.WhenAll(
            CallAsync("GET members?cycle=current&payment_status=unpaid"), CallAsync("GET members?cycle=current&payment_status=paid"));

        string[] expected = status == "unpaid" ? ["1", "0"] : ["0", "1"];
        Assert.Equal(expected, totals.Select(list => list["total"]));
        Assert.Equal(expected, totals.Select(list => $"{list.Body!["items"]!.AsArray().Count}"));
    }

    [Fact]
    public async Task Sums_are_told_by_fee_type_and_by_group()
    {
        await CallAsync($"PATCH fee-types/{_tennis}", new { group_id = _group });
        await PlaceAsync(_group, _member, "2025-01-01");
        await CallAsync($"POST members/{_member}/charges", new { text = "Key", amount = 10 });
        await PayAsync(_member, 92);

        var sums = await Club.SendAsync(new SumByTypeAndGroup(new(2025)));

        Assert.Equal(
            ["Base 36.00 0.00", "Tennis 20.00 100.00", "Tennis 20.00 100.00", "Fees of no group 36.00 0.00"],
            sums.ByType.Concat(sums.ByGroup).Select(row => $"{row.Name} {Money.ToWire(row.Sums.Paid)} {Money.ToWire(row.Sums.Open)}"));
        Assert.Equal(10, sums.Charges.Open);
    }
}
