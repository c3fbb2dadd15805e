using System.Net;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.Modules.Tests.Fees;

public sealed class FeeApiTests : ClubTest
{
    [Fact]
    public async Task A_member_gets_a_fee_and_a_cycle_is_paid_reopened_suspended_and_deleted()
    {
        var api = await Club.ApiAsync();
        var member = await Club.AddMemberAsync(joined: "2024-03-15");
        var type = await api.CallAsync("POST fee-types", """{"name": "Adults", "amount": "60", "interval": "half_yearly"}""");
        Assert.Equal((HttpStatusCode.Created, "60.00"), (type.Status, type["amount"]));

        var fee = await api.CallAsync($"PUT members/{member}/fee", $$"""{"fee_type_id": "{{type["id"]}}", "fee_start_date": null}""");
        var cycles = await api.CallAsync($"GET members/{member}/cycles");
        Assert.Equal(
            ("2024-01-01", "3", "2024-06-30", "0.00"),
            (fee["fee_start_date"], cycles["total"], cycles["items/0/cycle_end"], cycles["items/0/paid_amount"]));

        Club.SetTime("2026-01-01 00:10");
        var cycle = $"cycles/{cycles["items/0/id"]}";
        Assert.Equal("unpaid", (await api.CallAsync($"PATCH {cycle}", """{"paid_amount": "12,50"}"""))["status"]);
        var paid = await api.CallAsync($"PATCH {cycle}", """{"status": "paid"}""");
        Assert.Equal(("paid", "60.00", "2026-01-01"), (paid["status"], paid["paid_amount"], paid["paid_on"]));
        Assert.Equal(HttpStatusCode.Conflict, (await api.CallAsync($"DELETE {cycle}")).Status);
        Assert.Equal("0.00", (await api.CallAsync($"PATCH {cycle}", """{"status": "unpaid"}"""))["paid_amount"]);
        Assert.Equal("suspended", (await api.CallAsync($"PATCH {cycle}", """{"status": "suspended", "notes": "Hardship"}"""))["status"]);
        Assert.Equal(HttpStatusCode.NoContent, (await api.CallAsync($"DELETE {cycle}")).Status);
        Assert.Equal("4", (await api.CallAsync($"GET members/{member}/payments"))["total"]);
    }

    [Fact]
    public async Task A_fee_type_in_use_keeps_its_interval_and_a_new_amount_waits_for_the_next_cycle_unless_asked()
    {
        var api = await Club.ApiAsync();
        var type = $"fee-types/{await Club.AddFeeTypeAsync()}";
        var member = await Club.AddMemberAsync(joined: "2024-01-01");

        Assert.Equal("fee_type_in_use", (await api.CallAsync($"DELETE {type}"))["code"]);
        Assert.Equal("interval_in_use", (await api.CallAsync($"PATCH {type}", """{"interval": "monthly"}"""))["code"]);
        await api.CallAsync($"PATCH {type}", """{"amount": "130.00"}""");
        Assert.Equal("2024: 120.00 unpaid, 2025: 120.00 unpaid", await Club.CyclesAsync(member));
        await api.CallAsync($"PATCH {type}", """{"amount": "140.00", "apply_to_running": true}""");
        Assert.Equal("2024: 120.00 unpaid, 2025: 140.00 unpaid", await Club.CyclesAsync(member));

        Assert.Equal("false", (await api.CallAsync($"PATCH {type}", """{"archived": true}"""))["is_default"]);
        Assert.Empty(await Club.CyclesAsync(await Club.AddMemberAsync(joined: "2024-01-01")));
    }

    [Fact]
    public async Task Bad_amounts_intervals_and_types_are_refused_at_their_field()
    {
        var api = await Club.ApiAsync();
        await Club.AddFeeTypeAsync();
        var fee = $"PUT members/{await Club.AddMemberAsync(joined: "2025-01-01")}/fee";
        var monthly = await Club.AddFeeTypeAsync("Monthly", 10, Interval.Monthly);
        (string Request, string Json, string Field)[] cases =
        [
            ("POST fee-types", """{"name": "A", "amount": "-1.00", "interval": "yearly"}""", "amount"),
            ("POST fee-types", """{"name": "A", "amount": 1.005, "interval": "yearly"}""", "amount"),
            ("POST fee-types", """{"name": "A", "interval": "yearly"}""", "amount"),
            ("POST fee-types", """{"name": "A", "amount": "1.00", "interval": "weekly"}""", "interval"),
            ("POST fee-types", """{"name": "A", "amount": "1.00", "interval": "monthly, yearly"}""", "interval"),
            ("POST fee-types", """{"name": "adults", "amount": "0.00", "interval": "yearly"}""", "name"),
            (fee, $$"""{"fee_type_id": "{{Guid.NewGuid()}}"}""", "fee_type_id"),
            (fee, $$"""{"fee_type_id": "{{monthly}}"}""", "fee_type_id"),
            (fee, """{"fee_start_date": "0224-01-01"}""", "fee_start_date"),
        ];

        foreach (var (request, json, field) in cases)
        {
            Assert.Equal((json, field), (json, (await api.CallAsync(request, json)).Body!["errors"]?.AsObject().Single().Key));
        }
    }

    [Fact]
    public async Task Only_an_admin_sets_a_fee_start_by_hand()
    {
        await Club.AddFeeTypeAsync();
        var member = await Club.AddMemberAsync(joined: "2024-03-15");
        var treasurer = await Club.ApiAsync("Kassenwart");
        var asRead = (await treasurer.CallAsync($"GET members/{member}/fee")).Body!.ToJsonString();

        Assert.Equal(HttpStatusCode.OK, (await treasurer.CallAsync($"PUT members/{member}/fee", asRead)).Status);
        Assert.Equal(
            HttpStatusCode.Forbidden,
            (await treasurer.CallAsync($"PUT members/{member}/fee", """{"fee_start_date": "2025-01-01"}""")).Status);
    }

    [Fact]
    public async Task Commands_add_a_default_type_and_give_it_to_those_who_have_none()
    {
        var member = await Club.AddMemberAsync(joined: "2025-01-01");

        var added = await Club.RunAsync("fee-types", "add", "Adults", "--amount", "12,50", "--interval", "yearly", "--default");
        Assert.Contains("without a fee type: 1", added.Messages);
        Assert.Contains("fees.default_type=Adults\n", (await Club.RunAsync("settings", "list")).Output);
        Assert.Contains("1 new fee cycle of €12.50", (await Club.RunAsync("fee-types", "assign", "adults")).Output);

        Assert.Equal("2025: 12.50 unpaid", await Club.CyclesAsync(member));
        Assert.Equal(1, (await Club.RunAsync("fee-types", "add", "B", "--amount", "1,250", "--interval", "yearly")).ExitCode);
    }
}
