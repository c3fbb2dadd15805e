using Mila.Membership.Contracts;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Regulation.Application;
using Mila.MembershipFees.Reports.Application;

namespace Mila.Modules.Tests.Regulation;

public sealed class TypeOptionTests : RegulationTest
{
    [Theory]
    [InlineData("yearly", 3, 15, "2025-01-01", "2025-03-15")]
    [InlineData("yearly", 2, 31, "2025-01-01", "2025-02-28")]
    [InlineData("quarterly", 5, 10, "2025-01-01", "2025-03-10, 2025-06-10")]
    [InlineData("yearly", 3, 15, "2025-05-20", "2025-06-03")]
    public async Task A_cycle_is_due_on_its_day_but_not_before_the_days_after_joining(
        string interval, int month, int day, string joined, string due)
    {
        await Club.SetAsync("fees.first_due_after_days", "14");
        await TypeAsync("Adults", 120, new { is_default = true, interval, due_month = month, due_day = day });

        Assert.Equal(due, await CyclesAsync(await MemberAsync("Ilka Brandhoff", joined), "due_on"));
    }

    [Theory]
    [InlineData("cycle_start", "10.00, 10.00, 10.00, 30.00")]
    [InlineData("year_start", "10.00, 10.00, 10.00, 10.00")]
    [InlineData("year_end", "30.00, 30.00, 30.00, 30.00")]
    public async Task Age_counts_on_the_day_that_the_club_names(string counts, string amounts)
    {
        await Club.SetAsync("fees.age_counts", counts);
        var adults = await TypeAsync("Adults", 30, new { interval = "quarterly" });
        await TypeAsync("Youth", 10, new { interval = "quarterly", is_default = true, successor_age = 18, successor_id = adults });
        var member = await MemberAsync("Timo Quandel", born: "2007-08-15");

        await OnAsync("2025-12-01");

        Assert.Equal(amounts, await CyclesAsync(member));
    }

    [Fact]
    public async Task A_missing_birth_date_needs_attention_and_entering_or_correcting_it_reprices_untouched_cycles()
    {
        var adults = await TypeAsync("Adults", 120);
        var youth = await TypeAsync("Youth", 40, new { is_default = true, successor_age = 18, successor_id = adults });
        var member = await MemberAsync("Timo Quandel", "2023-01-01");
        await PayAsync(member, 40);
        Assert.Equal(1, (await Club.SendAsync(new ListMissingBirthDates(5))).Count);

        await CallAsync($"PATCH members/{member}", new { custom_fields = new { born = "1915-01-01" } });
        Assert.Equal(("40.00, 120.00, 120.00", 0), (await CyclesAsync(member), (await Club.SendAsync(new ListMissingBirthDates(5))).Count));

        await CallAsync($"PATCH members/{member}", new { custom_fields = new { born = "2015-01-01" } });
        Assert.Equal(
            ("40.00, 40.00, 40.00", $"{youth}"),
            (await CyclesAsync(member), (await CallAsync($"GET members/{member}/fee"))["fee_type_id"]));
    }

    [Fact]
    public async Task A_reduction_expires_unless_extended_and_extending_twice_adds_one_year()
    {
        var adults = await TypeAsync("Adults", 120);
        await TypeAsync("Students", 60, new { is_default = true, successor_after = 1, successor_id = adults });
        var (proven, silent) = (await MemberAsync("Ilka Brandhoff", "2025-06-01"), await MemberAsync("Timo Quandel", "2025-06-01"));
        await OnAsync("2025-11-01");
        await CallAsync("POST billing-runs?until=2026-01-01");
        var soon = (await Club.SendAsync(new ListExpiringReductions(3, new()))).Items;
        Assert.Equal([proven, silent], soon.Select(row => row.MemberId));

        await Club.SendAsync(new ExtendReductions([soon[0].FeeId]));
        await Club.SendAsync(new ExtendReductions([soon[0].FeeId]));
        await OnAsync("2026-06-01");
        await OnAsync("2027-01-01");

        Assert.Equal(("60.00, 60.00, 120.00", "60.00, 120.00, 120.00"), (await CyclesAsync(proven), await CyclesAsync(silent)));
    }

    [Fact]
    public async Task A_reduction_given_to_an_old_member_counts_from_then_and_a_list_does_not_grant_it_anew()
    {
        var adults = await TypeAsync("Adults", 120, new { is_default = true });
        var students = await TypeAsync("Students", 60, new { successor_after = 1, successor_id = adults });
        var member = await MemberAsync("Ilka Brandhoff", "2024-01-01", type: students);
        await OnAsync("2026-02-01");
        using var api = await Club.ApiAsync();

        await api.CallAsync("POST member-imports?update=true", "member_number;fee_type\n1;Students");

        Assert.Equal("120.00, 60.00, 120.00", await CyclesAsync(member));
    }

    [Fact]
    public async Task No_admission_fee_is_due_before_the_billing_start_before_the_option_or_for_a_successor()
    {
        await Club.SetAsync("fees.billing_start", "2025-01-01");
        var adults = await TypeAsync("Adults", 120, new { admission_fee = 30 });
        var youth = await TypeAsync("Youth", 40, new { is_default = true, successor_age = 18, successor_id = adults });
        var early = await MemberAsync("Timo Quandel", born: "2007-08-01");
        await CallAsync($"PATCH fee-types/{youth}", new { admission_fee = 15 });
        var old = await MemberAsync("Ilka Brandhoff", "1975-01-01", born: "1960-01-01");
        var fresh = await MemberAsync("Nora Quandel", "2025-06-01", born: "2007-08-01");

        await OnAsync("2026-01-01");

        Assert.Equal(
            ["", "", "15.00"], await Task.WhenAll(new[] { early, old, fresh }.Select(id => ListAsync($"members/{id}/charges", "amount"))));
    }

    [Fact]
    public async Task A_fee_start_by_hand_brings_no_admission_fee_for_someone_who_joined_before_the_billing_start()
    {
        await Club.SetAsync("fees.billing_start", "2025-01-01");
        var type = await TypeAsync("Adults", 120, new { admission_fee = 30 });
        Guid[] members = [await MemberAsync("Ilka Brandhoff", "1990-03-01"), await MemberAsync("Timo Quandel", "2025-03-01")];

        foreach (var member in members)
        {
            await CallAsync($"PUT members/{member}/fee", new { fee_type_id = type, fee_start_date = "2025-01-01" });
        }

        Assert.Equal(["120.00 open, 0.00 credit", "150.00 open, 0.00 credit"], await Task.WhenAll(members.Select(BalanceAsync)));
    }

    [Fact]
    public async Task The_admission_fee_follows_a_type_that_was_corrected_on_entry()
    {
        await TypeAsync("Adults", 120, new { is_default = true, admission_fee = 30 });
        var member = await MemberAsync("Ilka Brandhoff", type: await TypeAsync("Passive", 20, new { admission_fee = 5 }));

        Assert.Equal("5.00", await ListAsync($"members/{member}/charges", "amount"));
    }

    [Fact]
    public async Task A_member_chooses_no_less_than_the_type_and_staff_set_any_amount()
    {
        var type = await TypeAsync("Friends", 12, new { is_default = true, own_amount = true });
        var (member, other) = (await MemberAsync("Ilka Brandhoff"), await MemberAsync("Timo Quandel"));
        var self = await Club.SelfAsync(member);

        Assert.Equal("below_minimum", (await Club.RefusalAsync(new ChooseOwnAmount(member, null, 10), self)).Code);
        Assert.Equal("forbidden", (await Club.RefusalAsync(new ChooseOwnAmount(other, null, 50), self)).Code);
        await Club.SendAsync(new ChooseOwnAmount(member, null, 15), self);
        await CallAsync($"PUT members/{other}/fee", new { amount = "5.00" });
        await CallAsync($"PATCH fee-types/{type}", new { amount = 20 });
        await OnAsync("2026-01-01");

        Assert.Equal(("15.00, 20.00", "5.00, 5.00"), (await CyclesAsync(member), await CyclesAsync(other)));
    }

    [Fact]
    public async Task A_rhythm_waits_for_the_next_fee_year_once_a_cycle_is_touched()
    {
        await TypeAsync("Adults", 100, new { is_default = true });
        var member = await MemberAsync("Ilka Brandhoff");
        await PayAsync(member, 10);

        await CallAsync($"PUT members/{member}/fee", new { interval = "half_yearly" });
        await OnAsync("2026-07-01");

        Assert.Equal("100.00, 50.00, 50.00", await CyclesAsync(member));
    }

    [Theory]
    [InlineData(false, "30.00, 90.00")]
    [InlineData(true, "30.00, 10.00")]
    public async Task Paying_in_instalments_does_not_change_what_a_leaver_owes(bool prorateExit, string amounts)
    {
        await TypeAsync("Adults", 120, new { is_default = true, prorate_exit = prorateExit });
        var member = await MemberAsync("Ilka Brandhoff");
        await CallAsync($"PUT members/{member}/fee", new { interval = "quarterly" });

        await LeaveAsync(member, "2025-04-30");

        Assert.Equal(amounts, await CyclesAsync(member));
    }

    [Theory]
    [InlineData(30, "30.00, 30.00, 30.00, 30.00, 30.00")]
    [InlineData(120, "30.00, 90.00, 30.00")]
    public async Task A_notice_that_is_taken_back_bills_no_instalment_twice(int paid, string amounts)
    {
        await TypeAsync("Adults", 120, new { is_default = true });
        var member = await MemberAsync("Ilka Brandhoff");
        await CallAsync($"PUT members/{member}/fee", new { interval = "quarterly" });
        await LeaveAsync(member, "2025-06-30");
        await PayAsync(member, paid);

        await LeaveAsync(member, null);
        await OnAsync("2026-01-01");

        Assert.Equal(amounts, await CyclesAsync(member));
    }

    [Fact]
    public async Task A_monthly_type_paid_yearly_costs_only_its_months()
    {
        await TypeAsync("Orchestra", 20, new { is_default = true, interval = "monthly" });
        var member = await MemberAsync("Ilka Brandhoff", "2025-05-10");

        await CallAsync($"PUT members/{member}/fee", new { interval = "yearly" });
        Assert.Equal("€20.00 a month, 8 of 12 months", await CyclesAsync(member, "explanation"));

        await LeaveAsync(member, "2025-06-30");
        Assert.Equal("40.00", await CyclesAsync(member));
    }

    [Fact]
    public async Task Options_that_contradict_each_other_are_refused_with_the_way_out()
    {
        await Club.SetAsync("fees.rhythms", "yearly, half_yearly");
        var adults = await TypeAsync("Adults", 120, new { is_default = true });
        var youth = await TypeAsync("Youth", 40, new { successor_age = 18, successor_id = adults });
        var school = await TypeAsync("School", 12, new { year_starts = 8 });
        var member = await MemberAsync("Ilka Brandhoff");

        Assert.Contains(
            "remove its successor first",
            await RefusalAsync($"PATCH fee-types/{adults}", new { successor_after = 2, successor_id = youth }));
        Assert.Contains(
            "same fee year", await RefusalAsync($"PATCH fee-types/{school}", new { successor_after = 2, successor_id = adults }));
        Assert.Contains("fee_year_in_use", await RefusalAsync($"PATCH fee-types/{adults}", new { year_starts = 4 }));
        Assert.Contains(
            "a ceiling of its own",
            await RefusalAsync("POST family-ceilings", new { name = "F", amount = 9, fee_type_ids = new[] { adults, school } }));
        Assert.Contains(
            "Choose half-yearly, yearly", await RefusalAsync($"PUT members/{member}/fee", new { interval = "monthly", amount = 5 }));
        Assert.Contains("further fee", await RefusalAsync($"PUT members/{member}/fee", new { planned_fee_type_id = school }));
        Assert.Contains("due_day", await RefusalAsync($"PATCH fee-types/{school}", new { due_day = 32 }));
        Assert.Equal("120.00", await CyclesAsync(member));
    }

    [Fact]
    public async Task The_calculator_says_what_billing_then_bills()
    {
        var handball = await Club.AddGroupAsync("Handball");
        var basic = await TypeAsync("Base", 36, new { is_default = true, proration = "months", admission_fee = 15 });
        await TypeAsync("Handball", 49, new { group_id = handball, proration = "months", further_amounts = new[] { 25 } });
        await CreateAsync("family-ceilings", new { name = "Family", amount = 60, fee_type_ids = new[] { basic } });
        Dictionary<string, string> none = [];
        QuotedPerson[] people = [new("A", null, HouseholdRole.Adult, [handball], none), new(
            "B", null, HouseholdRole.Child, [handball], none)];

        var quote = await Club.SendAsync(new QuoteFees(new(2025, 6, 15), people), TestClub.ActorWith(PermissionSet.Anonymous));

        Guid[] members = [await MemberAsync("A B", "2025-06-15"), await MemberAsync("B B", "2025-06-15")];
        await HouseholdAsync(members[0], members[..1], members[1..]);
        await PlaceAsync(handball, members[1], "2025-06-15");
        await PlaceAsync(handball, members[0], "2025-06-15");
        Assert.Equal([21m, 28.58m, 15, 14, 14.58m, 15], quote.FirstYear.Select(line => line.Amount));
        Assert.Equal(quote.FirstYear.Sum(line => line.Amount), (await Club.FeeAsync(members[0])).Ledger.Outstanding);
        Assert.Equal(134, quote.NextYear.Sum(line => line.Amount));
    }
}
