using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Mila.Membership.Register.Domain;

namespace Mila.Modules.Tests.Regulation;

/// <summary>Enters a regulation and its members through the API, by the names that scripts depend on. Today is 15 June 2025.</summary>
public abstract class RegulationTest : ClubTest
{
    private HttpClient _api = null!;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _api = await Club.ApiAsync();
        await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
    }

    protected Task<JsonAnswer> TryAsync(string request, object? body = null) =>
        _api.CallAsync(request, body is null ? null : JsonSerializer.Serialize(body));

    protected async Task<JsonAnswer> CallAsync(string request, object? body = null)
    {
        var answer = await TryAsync(request, body);
        Assert.True(answer.Status is HttpStatusCode.OK or HttpStatusCode.Created or HttpStatusCode.NoContent, $"{request}: {answer.Body}");
        return answer;
    }

    /// <summary>All that a refusal says.</summary>
    protected async Task<string> RefusalAsync(string request, object? body = null)
    {
        var answer = await TryAsync(request, body);
        Assert.InRange((int)answer.Status, 400, 422);
        return answer.Body!.ToJsonString(new() { Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
    }

    protected async Task<Guid> CreateAsync(string path, object body) => Guid.Parse((await CallAsync($"POST {path}", body))["id"]!);

    /// <summary>A yearly one, unless the options say otherwise.</summary>
    protected Task<Guid> TypeAsync(string name, decimal amount, object? options = null)
    {
        var body = JsonSerializer.SerializeToNode(options ?? new { })!.AsObject();
        body["name"] = name;
        body["amount"] = amount;
        body["interval"] ??= "yearly";
        return CreateAsync("fee-types", body);
    }

    protected async Task<Guid> MemberAsync(string name, string joined = "2025-01-01", string? born = null, Guid? type = null)
    {
        var id = await Club.AddMemberAsync(name, joined, more: TestMembers.With(("born", born)));
        if (type is not null)
        {
            await CallAsync($"PUT members/{id}/fee", new { fee_type_id = type });
        }

        return id;
    }

    protected Task<Guid> HouseholdAsync(Guid payer, Guid[] adults, Guid[] children) =>
        CreateAsync("households", new { name = "Brandhoff", payer_id = payer, members = Roles(adults, children) });

    protected static object[] Roles(Guid[] adults, Guid[] children) =>
        [.. adults.Select(id => new { member_id = id, role = "adult" }), .. children.Select(id => new { member_id = id, role = "child" })];

    protected Task<JsonAnswer> PlaceAsync(Guid group, Guid member, string since, string? until = null) =>
        CallAsync($"PUT groups/{group}/members/{member}", new { since, until });

    protected Task<JsonAnswer> LeaveAsync(Guid member, string? on) => CallAsync($"PATCH members/{member}", new { exit_date = on });

    protected Task<JsonAnswer> PayAsync(Guid member, decimal amount) => CallAsync($"POST members/{member}/payments", new { amount });

    /// <summary>Moves the clock, and lets the daily job run.</summary>
    protected Task<JsonAnswer> OnAsync(string day)
    {
        Club.SetTime($"{day} 12:00");
        return CallAsync("POST billing-runs");
    }

    /// <summary>One field of each record of a list, with commas between.</summary>
    protected async Task<string> ListAsync(string path, string field, Func<JsonNode, bool>? match = null) =>
        string.Join(", ", (await CallAsync($"GET {path}")).Body!["items"]!.AsArray().Where(item => match?.Invoke(item!) ?? true).Select(
            item => item![field]));

    protected Task<string> CyclesAsync(Guid member, string field = "amount", int? startingIn = null) =>
        ListAsync(
            $"members/{member}/cycles", field, cycle => $"{cycle["cycle_start"]}".StartsWith($"{startingIn}", StringComparison.Ordinal));

    /// <summary>The amounts of the cycles that start in a year, member after member.</summary>
    protected async Task<string> AmountsAsync(int year, params Guid[] members)
    {
        List<string> amounts = [];
        foreach (var member in members)
        {
            amounts.Add(await CyclesAsync(member, startingIn: year));
        }

        return string.Join(", ", amounts.Where(each => each.Length > 0));
    }

    protected async Task<string> BalanceAsync(Guid member) =>
        await CallAsync($"GET members/{member}/balance") is var balance ? $"{balance["open_amount"]} open, {balance["credit"]} credit" : "";

    protected async Task<Guid> RunAsync(string collectOn) =>
        await Club.SendAsync(new Mila.Payments.DebitRuns.Application.CreateDebitRun(new(DateOnly.ParseExact(collectOn, "O"))));

    protected async Task MandateAsync(Guid member)
    {
        await Club.OpenBankAccountAsync();
        await CallAsync($"PUT members/{member}/mandate", new { iban = TestBank.Iban, signed_on = "2025-01-10" });
    }
}
