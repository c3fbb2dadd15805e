using Mila.Membership.Mailings.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Statistics.Application;
using static Mila.Testing.TestMembers;

namespace Mila.Modules.Tests.Regulation;

public sealed class FutureMemberTests : RegulationTest
{
    private const string Setting = "members.future_join_dates";

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.SetAsync(Setting, "true");
    }

    [Fact]
    public async Task A_join_date_lies_a_year_ahead_at_most_and_stays_when_the_setting_is_turned_off()
    {
        var id = await MemberAsync("Nele", "2026-06-15");
        var tooFar = await Club.RefusalAsync(new CreateMember(Input(joined: "2026-06-16")));
        using var admin = await Club.SignedInClientAsync("Admin");
        await admin.SubmitAsync("/settings/members", ("EmailPolicy", "required_unique"));

        await CallAsync($"PATCH members/{id}", new { city = "Ulm" });

        Assert.Equal("join_too_far_ahead", tooFar.Code);
        Assert.Contains(Setting, $"{(await TryAsync($"PATCH members/{id}", new { join_date = "2025-06-16" })).Body}");
    }

    [Fact]
    public async Task Until_the_day_they_are_in_no_count_and_get_no_mailing()
    {
        var group = await Club.AddGroupAsync("Chor");
        await Club.AddMemberAsync("Nele", "2025-10-01", more: With(("born", "1990-10-02")) with { GroupIds = [group] });

        Assert.Equal([1, 0, 0, 0, 0, 0, 0, 0, 0], await CountsAsync());
        Club.SetTime("2025-10-01 00:30");
        Assert.Equal([0, 1, 0, 1, 1, 1, 1, 1, 1], await CountsAsync());

        async Task<List<int>> CountsAsync()
        {
            var year = (await Club.SendAsync(new GetMembersOverTime()))[^1];
            var mailing = await Club.SendAsync(new SaveMailing(null, "Hello", "Text"));
            return
            [
                (await Club.NamesAsync("status=future")).Length,
                (await Club.NamesAsync("status=active")).Length,
                (await Club.NamesAsync("status=former")).Length,
                (await Club.NamesAsync("joined_in=2025")).Length,
                year.Members,
                year.Joins,
                (await Club.SendAsync(new ListGroups()))[0].MemberCount,
                (await Club.SendAsync(new ListBirthdays(200, 10))).Count,
                (await Club.SendAsync(new PreviewMailing(mailing, 0))).Recipients.Members,
            ];
        }
    }

    [Fact]
    public async Task The_running_year_and_the_admission_fee_are_billed_on_the_day_and_a_charge_waits_for_it()
    {
        var id = await MemberAsync("Nele", "2025-10-01", type: await TypeAsync("Adults", 120, new { admission_fee = 10 }));
        await OnAsync("2025-09-30");
        Assert.Equal("0.00 open, 0.00 credit", await BalanceAsync(id));

        var charge = await CreateAsync($"members/{id}/charges", new { text = "Shirt", amount = 20 });
        Assert.Equal(422, (int)(await TryAsync($"PATCH charges/{charge}", new { due_on = "2025-09-30" })).Status);
        await OnAsync("2025-10-01");

        Assert.Equal("150.00 open, 0.00 credit", await BalanceAsync(id));
        Assert.Equal("2025-10-01, 2025-10-01", await ListAsync($"members/{id}/charges", "due_on"));
    }

    [Fact]
    public async Task A_debit_run_takes_them_only_if_it_collects_on_or_after_the_day()
    {
        var id = await MemberAsync("Nele", "2025-07-01", type: await TypeAsync("Adults", 120));
        await MandateAsync(id);

        await Assert.ThrowsAsync<RuleViolationException>(() => RunAsync("2025-06-30"));
        await RunAsync("2025-07-01");

        Assert.Equal("120.00", await ListAsync("debit-runs", "sum"));
    }

    [Fact]
    public async Task A_join_date_that_is_moved_ahead_takes_the_billing_back_and_moved_again_brings_it()
    {
        var id = await MemberAsync("Nele", "2025-06-01", type: await TypeAsync("Adults", 120, new { admission_fee = 10 }));
        await CreateAsync($"members/{id}/charges", new { text = "Shirt", amount = 20 });

        await CallAsync($"PATCH members/{id}", new { join_date = "2025-10-01" });
        Assert.Equal(("", "2025-10-01"), (await CyclesAsync(id), await ListAsync($"members/{id}/charges", "due_on")));

        await CallAsync($"PATCH members/{id}", new { join_date = "2025-06-01" });
        Assert.Equal("150.00 open, 0.00 credit", await BalanceAsync(id));
    }

    [Fact]
    public async Task A_household_pays_as_before_until_the_day_and_then_up_to_its_ceiling()
    {
        var type = await TypeAsync("All", 70, new { is_default = true });
        await CreateAsync("family-ceilings", new { name = "Family", amount = 100, fee_type_ids = new[] { type }, children_until = 18 });
        var (mother, child) = (await MemberAsync("Ilka", "2025-10-01", "1980-01-01"), await MemberAsync("Nora", born: "2015-01-01"));

        await HouseholdAsync(mother, [mother], [child]);
        Assert.Equal(("", "70.00"), await PricesAsync());
        await CallAsync($"PATCH members/{mother}", new { join_date = "2025-01-01" });
        Assert.Equal(("70.00", "30.00"), await PricesAsync());
        await CallAsync($"PATCH members/{mother}", new { join_date = "2025-10-01" });
        Assert.Equal(("", "70.00"), await PricesAsync());
        await OnAsync("2025-10-01");
        Assert.Equal(("30.00", "70.00"), await PricesAsync());

        async Task<(string, string)> PricesAsync() => (await CyclesAsync(mother), await CyclesAsync(child));
    }

    [Fact]
    public async Task Someone_who_returns_later_is_billed_then_and_keeps_the_earlier_years()
    {
        var id = await MemberAsync("Nele", "2023-01-01", type: await TypeAsync("Adults", 120));
        await LeaveAsync(id, "2023-12-31");

        await Club.SendAsync(new RejoinMember(id, new(2025, 10, 1)));
        Assert.Equal("2023-01-01", await CyclesAsync(id, "cycle_start"));
        await OnAsync("2025-10-01");

        Assert.Equal("2023-01-01, 2025-01-01", await CyclesAsync(id, "cycle_start"));
    }

    [Fact]
    public async Task Someone_who_is_erased_before_the_day_is_never_counted_or_billed()
    {
        var id = await MemberAsync("Nele", "2025-10-01", type: await TypeAsync("Adults", 120));

        await Club.SendAsync(new ErasePersonalData(id));
        await OnAsync("2025-10-02");

        var year = (await Club.SendAsync(new GetMembersOverTime()))[^1];
        Assert.Equal(("", 0, 0, 0), (await CyclesAsync(id), year.Members, year.Joins, year.Exits));
    }
}
