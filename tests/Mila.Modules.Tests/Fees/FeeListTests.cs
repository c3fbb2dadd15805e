using Mila.Host;
using Mila.Membership.Listing.Application;
using Mila.MembershipFees;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.Fees.Application.Cycles;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Reports.Application;
using static Mila.Testing.TestMembers;

namespace Mila.Modules.Tests.Fees;

public sealed class FeeListTests : ClubTest
{
    private Guid _ben;

    // Anna has paid 2024, Ben nothing, and Cem joined this year and pays 10.00 a month.
    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.AddFeeTypeAsync();
        await Club.SendAsync(new RecordPayment(await Club.AddMemberAsync("Anna", "2024-01-01"), new(120)));
        _ben = await Club.AddMemberAsync("Ben", "2024-01-01");
        await Club.AddFeeTypeAsync("Monthly", 10, Interval.Monthly);
        await Club.SendAsync(new RecordPayment(await Club.AddMemberAsync("Cem", "2025-06-01"), new(10)));
    }

    [Fact]
    public async Task The_list_filters_and_sorts_by_the_fees()
    {
        (string Query, string Names)[] cases =
        [
            ("payment_status=paid", "Anna"),
            ("payment_status=unpaid", "Ben"),
            ("payment_status=suspended&cycle=last", ""),
            ("payment_status=paid&cycle=current", "Cem"),
            ("payment_status=unpaid&cycle=current", "Anna Ben"),
            ("owes=true", "Anna Ben"),
            ("owes=false", "Cem"),
            ("fee_type=none", ""),
            ("query=ben&owes=true&payment_status=unpaid&sort_field=payment_status", "Ben"),
            ("sort_field=open_amount&sort_order=desc", "Ben Anna Cem"),
            ("sort_field=payment_status", "Ben Anna Cem"),
            ("sort_field=fee_type&sort_order=desc", "Cem Anna Ben"),
        ];

        foreach (var (query, names) in cases)
        {
            Assert.Equal((query, names), (query, string.Join(' ', await Club.NamesAsync(query))));
        }

        var rows = (await Club.SendAsync(new ShowMemberList(Parameters("columns=payment_status,open_amount")))).Rows.Items;
        Assert.Equal(
            ["120.00 Paid", "240.00 Unpaid", " "], rows.Select(row => string.Join(' ', row.Cells.Select(cell => $"{cell.Value}").Order())));
    }

    [Theory]
    [InlineData("2025-01-01 00:10", "Anna")]
    [InlineData("2024-12-31 23:50", "")]
    public async Task The_last_completed_cycle_changes_at_midnight_in_the_clubs_time_zone(string now, string paid)
    {
        Club.SetTime(now);

        Assert.Equal(paid, string.Concat(await Club.NamesAsync("payment_status=paid")));
    }

    [Theory]
    [InlineData("2025-06-15 12:00")]
    [InlineData("2025-12-15 12:00")]
    [InlineData("2026-01-15 12:00")]
    public async Task The_count_of_a_payment_status_is_that_of_its_list_also_where_intervals_end_on_the_same_day(string now)
    {
        await Club.AddFeeTypeAsync("Quarterly", 30, Interval.Quarterly);
        await Club.AddMemberAsync("Dana", "2024-01-01");
        Club.SetTime(now);
        await Club.SendAsync(new GenerateCycles());

        foreach (var filter in (string[])["unpaid", "paid", "unpaid&cycle=current", "paid&cycle=current", "unpaid&query=ben"])
        {
            var listed = await Club.NamesAsync($"payment_status={filter}");
            var pastTheEnd = await Club.SendAsync(new ListMembers(Parameters($"payment_status={filter}&page=9")));

            Assert.Equal((filter, listed.Length), (filter, pastTheEnd.Total));
        }
    }

    [Fact]
    public async Task A_member_is_not_told_how_many_others_have_not_paid()
    {
        var pastTheEnd = new ListMembers(Parameters("payment_status=unpaid&cycle=current&page=9"));

        Assert.Equal(1, (await Club.SendAsync(pastTheEnd, await Club.SelfAsync(_ben))).Total);
    }

    [Fact]
    public async Task A_program_can_bill_what_is_due_without_waiting_for_the_daily_job()
    {
        Club.SetTime("2025-08-02 12:00");
        var api = await Club.ApiAsync();

        var (first, second) = (await api.CallAsync("POST billing-runs"), await api.CallAsync("POST billing-runs"));

        Assert.Equal("""{"billed":1,"cycles":2,"sum":"20.00","failed":0}""", first.Body!.ToJsonString());
        Assert.Equal(0, (int)second.Body!["cycles"]!);
    }

    [Fact]
    public async Task The_list_filtered_by_payment_status_is_one_statement()
    {
        var statements = await Club.Log.StatementsOfAsync(() => Club.NamesAsync("payment_status=unpaid"));

        var filtering = Assert.Single(statements, sql => sql.Contains("fees.items"));
        Assert.Contains("membership.members", filtering);
        Assert.Contains("LIMIT", filtering);
    }

    [Fact]
    public async Task Without_the_fees_module_the_register_runs_and_offers_nothing_of_it()
    {
        Club.Composition = MilaModules.Compose([.. MilaModules.All.Modules.TakeWhile(module => module is not MembershipFeesModule)]);
        using var client = await Club.SignedInClientAsync();

        var page = await client.GetStringAsync("/members");

        Assert.Contains("Anna", page);
        Assert.DoesNotContain("payment_status", page);
        Assert.DoesNotContain("/fee-types", page);
        Assert.Equal(System.Net.HttpStatusCode.NotFound, (await client.GetAsync("/fee-types")).StatusCode);
    }

    [Fact]
    public async Task The_fees_page_sums_what_matches_and_marks_many_as_paid()
    {
        Assert.Equal(new CycleSums(3, 10, 240, 0), (await Club.SendAsync(new ListCycles(new(2025), new()))).Sums);
        var (debtors, total) = await Club.SendAsync(new ListOpenAmounts(new()));
        Assert.Equal(["Ben", "Anna"], debtors.Items.Select(debtor => debtor.MemberName));
        Assert.Equal(new OpenByAge(0, 240, 120), total);

        await Club.SendAsync(new SetStatusOfCycles(new(2025), null, ItemStatus.Paid));

        Assert.Equal(new CycleSums(5, 370, 120, 0), await Club.SendAsync(new SumCycles(new())));
    }

    [Fact]
    public async Task A_selection_gets_a_fee_type_at_once_or_as_soon_as_its_interval_allows()
    {
        var cem = (await Club.SendAsync(new ListMembers(Parameters("query=cem")))).Items[0].Id;

        await Club.SendAsync(new AssignFeeType(await Club.AddFeeTypeAsync("Reduced", 60), [_ben, cem]));

        Assert.Equal("2024: 120.00 unpaid, 2025: 60.00 unpaid", await Club.CyclesAsync(_ben));
        Assert.Equal(Day("2026-01-01"), (await Club.FeeAsync(cem)).Planned!.Value.From);
    }

    [Fact]
    public async Task All_cycles_are_exported()
    {
        var csv = (await Club.RunAsync("fees", "export")).Output.Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
        var json = System.Text.Json.Nodes.JsonNode.Parse((await Club.RunAsync("fees", "export", "--format", "json")).Output)!.AsArray();

        Assert.Equal((6, 5), (csv.Length, json.Count));
        Assert.Contains("1;Anna;Adults;2024-01-01;2024-12-31;120,00;120,00;2025-06-15;paid;", csv);
        Assert.Equal("120.00", json[0]!["amount"]!.GetValue<string>());
    }

    [Fact]
    public async Task A_member_reads_their_own_cycles_and_nobody_elses()
    {
        var self = await Club.SelfAsync(_ben);
        var anna = (await Club.SendAsync(new ListMembers(Parameters("query=anna")))).Items[0].Id;
        var own = await Club.SendAsync(new GetMemberFee(_ben), self);

        Assert.Equal(240, own.Open);
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new GetMemberFee(anna), self)).Kind);
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new GetCycle((await Club.FeeAsync(anna)).Cycles[0].Id), self)).Kind);
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new UpdateCycle(own.Cycles[0].Id, new(ItemStatus.Paid)), self));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new SumCycles(new()), self));
    }
}
