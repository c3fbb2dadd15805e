using Mila.MembershipFees.Fees.Application;
using Mila.Payments.DebitRuns.Application;

namespace Mila.Modules.Tests.Regulation;

/// <summary>Cases from clubs' real regulations.</summary>
public sealed class ExampleTests : RegulationTest
{
    [Fact]
    public async Task An_adult_in_two_departments_has_three_cycles_from_four_fee_types()
    {
        var (handball, gymnastics) = (await Club.AddGroupAsync("Handball"), await Club.AddGroupAsync("Gymnastics"));
        await TypeAsync("Base", 36, new { is_default = true });
        var adults = await TypeAsync("Handball adults", 144);
        await TypeAsync("Handball youth", 49, new { group_id = handball, successor_age = 18, successor_id = adults });
        await TypeAsync("Gymnastics", 29, new { group_id = gymnastics });
        var member = await MemberAsync("Ilka Brandhoff", born: "1987-03-14");

        await PlaceAsync(handball, member, "2025-01-01");
        await PlaceAsync(gymnastics, member, "2025-01-01");

        Assert.Equal(("36.00, 144.00, 29.00", "209.00 open, 0.00 credit"), (await CyclesAsync(member), await BalanceAsync(member)));
    }

    [Fact]
    public async Task Joining_in_September_costs_four_months_and_the_admission_fee()
    {
        await TypeAsync("Base", 36, new { is_default = true, proration = "months", admission_fee = "15.00" });
        Club.SetTime("2025-09-15 12:00");
        var member = await MemberAsync("Ilka Brandhoff", "2025-09-15");

        await OnAsync("2026-01-01");

        Assert.Equal("12.00, 36.00", await CyclesAsync(member));
        Assert.Equal("€36.00 a year, 4 of 12 months, €36.00 a year", await CyclesAsync(member, "explanation"));
        var charges = await CallAsync($"GET members/{member}/charges");
        Assert.Equal(("1", "15.00", "2025-09-15"), (charges["total"], charges["items/0/amount"], charges["items/0/due_on"]));
    }

    [Fact]
    public async Task Of_four_siblings_two_pay_also_when_the_eldest_has_left()
    {
        await TypeAsync("Handball youth", 49, new { is_default = true, further_amounts = new[] { "49.00", "0.00" } });
        Guid[] siblings =
        [
            await MemberAsync("Dora B", born: "2016-01-01"),
            await MemberAsync("Anna B", born: "2010-01-01"),
            await MemberAsync("Carl B", born: "2014-01-01"),
            await MemberAsync("Bert B", born: "2012-01-01"),
        ];
        Guid[] byAge = [siblings[1], siblings[3], siblings[2], siblings[0]];
        await HouseholdAsync(await Club.AddContactAsync(), [], siblings);

        await LeaveAsync(byAge[0], "2025-08-31");
        await OnAsync("2026-01-01");

        Assert.Equal(
            ("49.00, 49.00, 0.00, 0.00", "49.00, 49.00, 0.00"), (await AmountsAsync(2025, byAge), await AmountsAsync(2026, byAge)));
        Assert.Equal("€0.00 a year, third child", await CyclesAsync(byAge[2], "explanation", 2025));
    }

    [Theory]
    [InlineData("1980 1982", "2015 2018", "70.00, 70.00, 0.00, 0.00", "140.00")]
    [InlineData("1980", "2009 2015 2018", "70.00, 40.00, 30.00, 0.00", "140.00")]
    [InlineData("1980 1982", "2005", "70.00, 70.00, 70.00", "210.00")]
    public async Task A_family_pays_up_to_the_ceiling_in_one_debit(string adultsBorn, string childrenBorn, string amounts, string debit)
    {
        var adults = await TypeAsync("Adults", 70);
        var youth = await TypeAsync("Youth", 40, new { successor_age = 18, successor_id = adults });
        var children = await TypeAsync("Children", 30, new { successor_age = 14, successor_id = youth, is_default = true });
        await CreateAsync(
            "family-ceilings",
            new { name = "Family", amount = 140, fee_type_ids = new[] { adults, youth, children }, children_until = 18 });
        var (parents, offspring) = (await PeopleAsync(adultsBorn), await PeopleAsync(childrenBorn));
        await MandateAsync(parents[0]);

        await HouseholdAsync(parents[0], parents, offspring);

        Assert.Equal(amounts, await AmountsAsync(2025, [.. parents, .. offspring]));
        Assert.Equal([debit], (await Club.DebitFileAsync(await RunAsync("2025-07-01"))).Texts("InstdAmt"));
    }

    [Fact]
    public async Task A_fee_year_from_August_is_prorated_by_its_own_months()
    {
        await TypeAsync("Parents", 12, new { is_default = true, year_starts = 8, proration = "months" });
        Club.SetTime("2026-03-10 12:00");
        var member = await MemberAsync("Ilka Brandhoff", "2026-03-10");

        await OnAsync("2026-08-01");

        Assert.Equal("2025/26: 5.00 unpaid, 2026/27: 12.00 unpaid", await Club.CyclesAsync(member));
    }

    [Fact]
    public async Task A_chosen_amount_holds_every_year()
    {
        await TypeAsync("Friends", 12, new { is_default = true, own_amount = true });
        var member = await MemberAsync("Ilka Brandhoff");

        await Club.SendAsync(new ChooseOwnAmount(member, null, 25), await Club.SelfAsync(member));
        await OnAsync("2027-01-01");

        Assert.Equal("25.00, 25.00, 25.00", await CyclesAsync(member));
    }

    [Fact]
    public async Task Joining_in_October_costs_only_two_months_of_the_orchestra()
    {
        var orchestra = await Club.AddGroupAsync("Orchestra");
        await TypeAsync("Base", 25, new { is_default = true, free_from_month = 10 });
        await TypeAsync("Orchestra", 20, new { interval = "monthly", group_id = orchestra });
        Club.SetTime("2025-10-05 12:00");
        var member = await MemberAsync("Ilka Brandhoff", "2025-10-05");

        await PlaceAsync(orchestra, member, "2025-10-05", "2025-11-30");
        await OnAsync("2025-12-31");

        Assert.Equal(("0.00, 20.00, 20.00", "40.00 open, 0.00 credit"), (await CyclesAsync(member), await BalanceAsync(member)));
    }

    [Fact]
    public async Task Paid_monthly_the_first_instalment_takes_the_remainder()
    {
        await TypeAsync("Adults", 100, new { is_default = true });
        var member = await MemberAsync("Ilka Brandhoff");

        await CallAsync($"PUT members/{member}/fee", new { interval = "monthly" });
        await OnAsync("2025-12-01");

        Assert.Equal(string.Join(", ", ["8.37", .. Enumerable.Repeat("8.33", 11)]), await CyclesAsync(member));
    }

    [Fact]
    public async Task A_run_made_in_December_holds_the_new_years_fee_at_the_new_years_age()
    {
        var adults = await TypeAsync("Adults", 120);
        await TypeAsync("Youth", 40, new { is_default = true, successor_age = 18, successor_id = adults });
        var member = await MemberAsync("Timo Quandel", born: "2007-12-30");
        await PayAsync(member, 40);
        await MandateAsync(member);
        await OnAsync("2025-12-24");

        var run = await RunAsync("2026-01-15");

        Assert.Equal(["120.00"], (await Club.DebitFileAsync(run)).Texts("InstdAmt"));
    }

    [Fact]
    public async Task Taking_the_first_of_two_payments_back_leaves_no_credit()
    {
        await TypeAsync("Adults", 120, new { is_default = true });
        var member = await MemberAsync("Ilka Brandhoff");
        var first = await PayAsync(member, 50);
        await PayAsync(member, 100);

        await CallAsync($"DELETE members/{member}/payments/{first["items/0/receipt_id"]}");

        Assert.Equal("20.00 open, 0.00 credit", await BalanceAsync(member));
    }

    [Fact]
    public async Task What_was_paid_by_hand_during_a_run_pays_the_fee_when_the_run_is_cancelled()
    {
        await TypeAsync("Adults", 240, new { is_default = true });
        var member = await MemberAsync("Ilka Brandhoff");
        await MandateAsync(member);
        var run = await RunAsync("2025-07-01");
        await PayAsync(member, 240);

        await CallAsync($"POST debit-runs/{run}/cancel");

        Assert.Equal("paid", await CyclesAsync(member, "status"));
        Assert.Equal("nothing_to_collect", (await Club.RefusalAsync(new CreateDebitRun(new(new(2025, 7, 1))))).Code);
    }

    private async Task<Guid[]> PeopleAsync(string birthYears)
    {
        List<Guid> people = [];
        foreach (var year in birthYears.Split(' '))
        {
            people.Add(await MemberAsync($"Born{year} Brandhoff", born: $"{year}-03-01"));
        }

        return [.. people];
    }
}
