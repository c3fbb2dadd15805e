using Mila.MembershipFees.Ledger.Application;
using Mila.Payments.DebitRuns.Application;

namespace Mila.Modules.Tests.Regulation;

/// <summary>Everyone pays 70.00 a year, and a household 150.00 at most.</summary>
public sealed class HouseholdBillingTests : RegulationTest
{
    private Guid _type;
    private Guid _ceiling;
    private Guid _mother;
    private Guid _father;
    private Guid _child;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _type = await TypeAsync("All", 70, new { is_default = true });
        _ceiling = await CreateAsync(
            "family-ceilings", new { name = "Family", amount = 150, fee_type_ids = new[] { _type }, children_until = 18 });
        _mother = await MemberAsync("Ilka Brandhoff", born: "1980-01-01");
        _father = await MemberAsync("Timo Brandhoff", born: "1982-01-01");
        _child = await MemberAsync("Nora Brandhoff", born: "2007-10-01");
    }

    [Fact]
    public async Task Who_has_paid_keeps_their_price_and_the_others_pay_only_the_rest()
    {
        await PayAsync(_child, 70);

        await FormAsync();

        Assert.Equal("70.00, 10.00, 70.00", await AmountsAsync(2025));
        Assert.Equal("€70.00 a year, family ceiling of €150.00 reached", await CyclesAsync(_father, "explanation"));
    }

    [Fact]
    public async Task Forming_a_household_does_not_bring_in_a_price_that_waits_for_the_next_cycle()
    {
        await CallAsync($"PATCH fee-types/{_type}", new { amount = 72 });

        await FormAsync();

        Assert.Equal("70.00, 70.00, 10.00", await AmountsAsync(2025));
    }

    [Fact]
    public async Task Outgrowing_the_age_and_leaving_hold_from_the_next_cycle()
    {
        var household = await FormAsync();
        await OnAsync("2026-01-01");
        await CallAsync($"PATCH households/{household}", new { members = Roles([_mother, _father, _child], []) });
        Assert.Equal(("70.00, 70.00, 10.00", "70.00, 70.00, 10.00"), (await AmountsAsync(2025), await AmountsAsync(2026)));

        await CallAsync($"DELETE households/{household}");
        await OnAsync("2027-01-01");

        Assert.Equal(("70.00, 70.00, 10.00", "70.00, 70.00, 70.00"), (await AmountsAsync(2026), await AmountsAsync(2027)));
    }

    [Fact]
    public async Task A_child_who_has_outgrown_the_ceiling_pays_in_full()
    {
        await FormAsync();

        await OnAsync("2026-01-01");

        Assert.Equal("70.00, 70.00, 70.00", await AmountsAsync(2026));
    }

    [Fact]
    public async Task A_changed_ceiling_waits_for_the_next_cycle_unless_asked()
    {
        await FormAsync();

        await CallAsync($"PATCH family-ceilings/{_ceiling}", new { amount = 100 });
        Assert.Equal("70.00, 70.00, 10.00", await AmountsAsync(2025));

        await CallAsync($"PATCH family-ceilings/{_ceiling}", new { amount = 200, apply_to_running = true });
        Assert.Equal("70.00, 70.00, 60.00", await AmountsAsync(2025));
    }

    [Fact]
    public async Task An_elder_sibling_who_comes_later_pays_the_further_amount_if_the_first_has_paid()
    {
        await CallAsync($"PATCH fee-types/{_type}", new { further_amounts = new[] { 30 } });
        await PayAsync(_child, 70);

        await HouseholdAsync(_mother, [_mother], [_child]);

        Assert.Equal("30.00, 70.00, 70.00", await AmountsAsync(2025));
    }

    [Fact]
    public async Task Credit_serves_the_household_and_its_payment_can_be_taken_back_after_they_have_parted()
    {
        var payment = await PayAsync(_mother, 200);
        var household = await FormAsync();
        Assert.Equal(("0.00 open, 50.00 credit", "0.00 open, 0.00 credit"), (await BalanceAsync(_mother), await BalanceAsync(_child)));
        await CallAsync($"DELETE households/{household}");

        await CallAsync($"DELETE members/{_mother}/payments/{payment["items/0/receipt_id"]}");

        Assert.Equal(["70.00 open, 0.00 credit", "70.00 open, 0.00 credit", "10.00 open, 0.00 credit"], await BalancesAsync());
    }

    [Theory]
    [InlineData("household", "70.00, 70.00, 10.00")]
    [InlineData("amount", "20.00, 70.00, 70.00")]
    [InlineData("type", "30.00, 70.00, 70.00")]
    public async Task What_changed_during_a_run_holds_once_it_is_cancelled(string change, string amounts)
    {
        await MandateAsync(_mother);
        await MandateAsync(_child);
        var run = await RunAsync("2025-07-01");
        Task changed = change switch
        {
            "household" => FormAsync(),
            "amount" => CallAsync($"PUT members/{_mother}/fee", new { amount = 20 }),
            _ => CallAsync($"PUT members/{_mother}/fee", new { fee_type_id = await TypeAsync("Passive", 30) }),
        };
        await changed;
        Assert.Equal("70.00, 70.00", await AmountsAsync(2025, _mother, _child));

        await CallAsync($"POST debit-runs/{run}/cancel");

        Assert.Equal(amounts, await AmountsAsync(2025));
    }

    [Fact]
    public async Task A_parent_who_joins_late_in_the_year_does_not_push_the_others_whole_year_down()
    {
        await CallAsync($"PATCH fee-types/{_type}", new { proration = "months" });
        var late = await MemberAsync("Eva Brandhoff", "2025-06-01", born: "1970-01-01");

        await HouseholdAsync(late, [late, _mother], [_child]);

        Assert.Equal("5.83, 70.00, 70.00", await AmountsAsync(2025, late, _mother, _child));
    }

    [Fact]
    public async Task A_parent_who_leaves_during_the_year_pays_their_months_of_the_price_that_they_had()
    {
        await CallAsync($"PATCH fee-types/{_type}", new { prorate_exit = true });
        await FormAsync();

        await LeaveAsync(_father, "2025-06-30");
        Assert.Equal("70.00, 35.00, 10.00", await AmountsAsync(2025));

        await LeaveAsync(_father, "2025-03-31");
        Assert.Equal("70.00, 17.50, 10.00", await AmountsAsync(2025));
    }

    [Fact]
    public async Task An_exit_that_is_entered_after_the_next_cycle_has_begun_reprices_the_others()
    {
        await CallAsync($"PATCH family-ceilings/{_ceiling}", new { children_until = 25 });
        await FormAsync();
        await OnAsync("2026-01-10");

        await LeaveAsync(_father, "2025-12-31");
        Assert.Equal(("70.00, 70.00, 10.00", "70.00, 70.00"), (await AmountsAsync(2025), await AmountsAsync(2026)));

        await LeaveAsync(_father, null);
        Assert.Equal("70.00, 70.00, 10.00", await AmountsAsync(2026));
    }

    [Fact]
    public async Task A_place_in_a_group_that_is_ended_late_moves_the_others_up()
    {
        var group = await CreateAsync("groups", new { name = "Handball" });
        await TypeAsync("Handball", 49, new { group_id = group, further_amounts = new[] { 0 } });
        await PlaceAsync(group, _father, "2025-01-01");
        await PlaceAsync(group, _child, "2025-01-01");
        await FormAsync();
        await OnAsync("2026-01-10");
        Assert.Equal("70.00, 0.00", await AmountsAsync(2026, _child));

        await PlaceAsync(group, _father, "2025-01-01", until: "2025-12-31");

        Assert.Equal("70.00, 49.00", await AmountsAsync(2026, _child));
    }

    [Theory]
    [InlineData("PATCH members/{0}", "join_date")]
    [InlineData("PUT members/{0}/fee", "fee_start_date")]
    public async Task A_corrected_beginning_prices_the_household_as_if_it_had_been_known(string request, string field)
    {
        await CallAsync($"PATCH fee-types/{_type}", new { proration = "months" });
        await FormAsync();

        await CallAsync(request.Replace("{0}", $"{_father}"), new Dictionary<string, string> { [field] = "2025-06-01" });

        Assert.Equal("70.00, 5.83, 70.00", await AmountsAsync(2025));
    }

    [Fact]
    public async Task A_fee_outside_the_ceiling_does_not_bring_a_leaving_forward()
    {
        await CallAsync($"PATCH households/{await FormAsync()}", new { members = Roles([_mother], [_child]) });

        await CallAsync($"POST members/{_mother}/fees", new { fee_type_id = await TypeAsync("Locker", 5) });

        Assert.Equal("10.00", await CyclesAsync(_child));
    }

    [Fact]
    public async Task A_member_who_is_deleted_never_counted()
    {
        await FormAsync();

        await CallAsync($"DELETE members/{_father}");

        Assert.Equal("70.00", await CyclesAsync(_child));
    }

    [Fact]
    public async Task A_payment_on_a_childs_page_pays_the_childs_items_first()
    {
        await FormAsync();

        await PayAsync(_child, 20);

        Assert.Equal(["60.00 open, 0.00 credit", "70.00 open, 0.00 credit", "0.00 open, 0.00 credit"], await BalancesAsync());
    }

    [Fact]
    public async Task A_debit_pays_everyone_and_is_undone_although_the_household_parted_during_the_run()
    {
        var household = await FormAsync();
        await MandateAsync(_mother);
        var run = await RunAsync("2025-07-01");
        await CallAsync($"DELETE households/{household}");

        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));
        Assert.All(await BalancesAsync(), balance => Assert.Equal("0.00 open, 0.00 credit", balance));

        await Club.SendAsync(new SettleDebitRun(run, RunAction.Reopen));
        Assert.True((await Club.FeeAsync(_child)).Cycles.Single().IsReserved);
    }

    [Fact]
    public async Task A_contact_holds_the_surplus_and_cannot_be_deleted_with_it()
    {
        var grandmother = await Club.AddContactAsync();
        var household = await HouseholdAsync(grandmother, [], [_child]);
        await PayAsync(_child, 100);
        await CallAsync($"DELETE households/{household}");

        Assert.Contains("has credit", await RefusalAsync($"DELETE contacts/{grandmother}"));
        await Club.SendAsync(new PayOutCredit(grandmother));
        await CallAsync($"DELETE contacts/{grandmother}");
        Assert.Equal("0.00 open, 0.00 credit", await BalanceAsync(_child));
    }

    [Fact]
    public async Task Payments_for_two_of_a_household_at_once_pay_nothing_twice()
    {
        await FormAsync();

        await Task.WhenAll(Enumerable.Range(0, 12).Select(turn => PayAsync(turn % 2 == 0 ? _father : _child, 15)));

        var ledger = (await Club.FeeAsync(_mother)).Ledger;
        Assert.Equal((150, 30), (ledger.Items.Sum(item => item.PaidAmount), ledger.Credit));
    }

    [Fact]
    public async Task Deleting_one_of_a_household_leaves_the_others_items()
    {
        await FormAsync();

        await CallAsync($"DELETE members/{_child}");

        Assert.Equal(140, (await Club.FeeAsync(_mother)).Ledger.Outstanding);
    }

    private Task<Guid> FormAsync() => HouseholdAsync(_mother, [_mother, _father], [_child]);

    private Task<string> AmountsAsync(int year) => AmountsAsync(year, _mother, _father, _child);

    private Task<string[]> BalancesAsync() => Task.WhenAll(BalanceAsync(_mother), BalanceAsync(_father), BalanceAsync(_child));
}
