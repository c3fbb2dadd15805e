using System.Net;

namespace Mila.Modules.Tests.Pipeline;

public sealed class IfMatchTests : ClubTest
{
    [Fact]
    public async Task Of_several_changes_with_one_tag_exactly_one_is_made()
    {
        var api = await Club.ApiAsync();
        var type = await Club.AddFeeTypeAsync();
        var (member, other) = (await Club.AddMemberAsync(joined: "2025-01-01"), await Club.AddMemberAsync("Jost Weidner"));
        var extra = await CreateAsync("fee-types", """{"name": "Tennis", "amount": "30.00", "interval": "yearly"}""");
        var fee = await CreateAsync($"members/{member}/fees", $$"""{"fee_type_id": "{{extra}}", "since": "2025-01-01"}""");
        var cycle = (await api.CallAsync($"GET members/{member}/cycles"))["items/0/id"];
        var charge = await CreateAsync($"members/{member}/charges", """{"text": "Trip", "amount": "9.00", "due_on": "2025-07-01"}""");
        var ceiling = await CreateAsync("family-ceilings", $$"""{"name": "Family", "amount": "99.00", "fee_type_ids": ["{{type}}"]}""");
        var household = await CreateAsync(
            "households", $$"""{"name": "Weidner", "payer_id": "{{other}}", "members": [{"member_id": "{{other}}", "role": "adult"}]}""");
        await api.CallAsync($"PUT members/{member}/mandate", $$"""{"iban": "{{TestBank.Iban}}", "signed_on": "2025-01-10"}""");
        (string Method, string Url, string Json)[] changes =
        [
            ("PATCH", $"members/{member}", """{"notes": "Note #"}"""),
            ("PATCH", $"contacts/{await CreateAsync("contacts", """{"last_name": "Lindner"}""")}", """{"city": "Town #"}"""),
            ("PATCH", $"households/{household}", """{"name": "Household #"}"""),
            ("PATCH", $"groups/{await CreateAsync("groups", """{"name": "Choir"}""")}", """{"name": "Choir #"}"""),
            ("PATCH", $"custom-fields/{(await Club.AddFieldAsync("Voice")).Id}", """{"name": "Voice #"}"""),
            ("PATCH", $"fee-types/{type}", """{"name": "Adults #"}"""),
            ("PATCH", $"family-ceilings/{ceiling}", """{"name": "Family #"}"""),
            ("PATCH", $"cycles/{cycle}", """{"notes": "Note #"}"""),
            ("PATCH", $"charges/{charge}", """{"text": "Trip #"}"""),
            ("PATCH", $"fees/{fee}", """{"amount": "2#.00"}"""),
            ("PUT", $"members/{member}/fee", """{"amount": "3#.00"}"""),
            ("PUT", $"members/{member}/mandate", $$"""{"iban": "{{TestBank.Iban}}", "signed_on": "2025-01-10", "account_holder": "A #"}"""),
        ];

        foreach (var (method, url, json) in changes)
        {
            var tag = (await api.CallAsync($"GET {url}")).Response.Headers.ETag!.Tag;

            var answers = await Task.WhenAll("1234".Select(digit => api.CallAsync($"{method} {url}", json.Replace('#', digit), tag)));

            var statuses = string.Join(' ', answers.Select(answer => (int)answer.Status).Order());
            Assert.True(statuses == "200 412 412 412", $"{url}: {statuses}");
            var made = answers.Single(answer => answer.Status == HttpStatusCode.OK);
            Assert.Equal(made.Response.Headers.ETag, (await api.CallAsync($"GET {url}")).Response.Headers.ETag);
        }

        async Task<string> CreateAsync(string url, string json)
        {
            var created = await api.CallAsync($"POST {url}", json);
            Assert.True(created.Status == HttpStatusCode.Created, $"{url}: {created.Body}");
            return created["id"]!;
        }
    }

    [Theory]
    [InlineData("PUT")]
    [InlineData("DELETE")]
    public async Task A_place_in_a_group_takes_the_tag_of_its_member(string method)
    {
        var api = await Club.ApiAsync();
        var (member, group) = (await Club.AddMemberAsync(), await Club.AddGroupAsync("Chor"));
        var before = await api.CallAsync($"GET members/{member}");
        await api.CallAsync($"PUT groups/{group}/members/{member}", "{}", before.Response.Headers.ETag!.Tag);

        var late = await api.CallAsync($"{method} groups/{group}/members/{member}", "{}", before.Response.Headers.ETag.Tag);

        Assert.Equal(HttpStatusCode.PreconditionFailed, late.Status);
        Assert.Equal([group], (await Club.MemberAsync(member)).GroupIds);
    }

    [Fact]
    public async Task One_fitting_tag_in_a_list_is_enough()
    {
        var api = await Club.ApiAsync();
        var url = $"groups/{await Club.AddGroupAsync("Chor")}";
        var tag = (await api.CallAsync($"GET {url}")).Response.Headers.ETag!.Tag;

        Assert.Equal(HttpStatusCode.OK, (await api.CallAsync($"PATCH {url}", """{"name": "Kantorei"}""", $"\"0\", {tag}")).Status);
    }

    [Fact]
    public async Task A_member_who_was_changed_meanwhile_is_not_erased()
    {
        var api = await Club.ApiAsync();
        var url = $"members/{await Club.AddMemberAsync(joined: "2020-01-01")}";
        var left = await api.CallAsync($"PATCH {url}", """{"exit_date": "2020-12-31"}""");
        var changed = await api.CallAsync($"PATCH {url}", """{"notes": "Wants to come back"}""");

        var late = await api.CallAsync($"POST {url}/erasure", "{}", left.Response.Headers.ETag!.Tag);
        var current = await api.CallAsync($"POST {url}/erasure", "{}", changed.Response.Headers.ETag!.Tag);

        Assert.Equal((HttpStatusCode.PreconditionFailed, HttpStatusCode.NoContent), (late.Status, current.Status));
    }

    [Fact]
    public async Task A_role_that_was_changed_meanwhile_is_not_overwritten()
    {
        var api = await Club.ApiAsync();
        var url = $"users/{(await Club.AddUserAsync("jost@example.org", "Vorstand")).UserId}/role";
        var tag = (await api.CallAsync($"GET {url}")).Response.Headers.ETag!.Tag;
        await api.CallAsync($"PUT {url}", """{"role": "Mitglied"}""", tag);

        var late = await api.CallAsync($"PUT {url}", """{"role": "Admin"}""", tag);

        Assert.Equal((HttpStatusCode.PreconditionFailed, "Mitglied"), (late.Status, (await api.CallAsync($"GET {url}"))["role"]));
    }
}
