using System.Net;

namespace Mila.Modules.Tests.Membership;

public sealed class MemberApiTests : ClubTest
{
    [Fact]
    public async Task A_member_is_created_read_changed_and_deleted()
    {
        var api = await Club.ApiAsync();
        await api.CallAsync("POST custom-fields", """{"name": "Größe (cm)", "type": "integer"}""");

        var created = await api.CallAsync(
            "POST members",
            """
            {"first_name": "Ilka", "email": "i@example.org", "city": "Köln", "join_date": "2024-03-15",
             "custom_fields": {"groesse-cm": 170}}
            """);
        Assert.Equal(
            (HttpStatusCode.Created, "1", "2024-03-15", "DE"),
            (created.Status, created["member_number"], created["join_date"], created["country"]));
        Assert.Equal(170, created.Body!["custom_fields"]!["groesse-cm"]!.GetValue<int>());
        var url = created.Response.Headers.Location!.OriginalString;

        var changed = await api.CallAsync(
            $"PATCH {url}", """{"city": null, "custom_fields": {"groesse-cm": null}}""", ifMatch: created.Response.Headers.ETag!.Tag);
        Assert.Equal(("Ilka", null, "{}"), (changed["first_name"], changed["city"], changed["custom_fields"]));
        Assert.Equal(HttpStatusCode.OK, (await api.CallAsync($"PATCH {url}", changed.Body!.ToJsonString())).Status);
        Assert.Equal(
            HttpStatusCode.PreconditionFailed,
            (await api.CallAsync($"PATCH {url}", "{}", ifMatch: created.Response.Headers.ETag.Tag)).Status);
        var list = await api.CallAsync("GET members?query=ilka");
        Assert.Equal(("1", created["id"]), (list["total"], list["items/0/id"]));

        Assert.Equal(HttpStatusCode.NoContent, (await api.CallAsync($"DELETE {url}")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await api.CallAsync($"GET {url}")).Status);
    }

    [Fact]
    public async Task Bad_input_gets_problem_details_that_name_the_field()
    {
        var api = await Club.ApiAsync();
        await api.CallAsync("POST custom-fields", """{"name": "Height", "type": "integer"}""");
        (string Json, int Status, string Field)[] cases =
        [
            ("""{"email": "nonsense"}""", 422, "email"),
            ("""{"email": "a@example.org", "join_date": "31.02.2024"}""", 400, "join_date"),
            ("""{"email": "a@example.org", "first_name": 7}""", 400, "first_name"),
            ("""{"email": "a@example.org", "first_name": "\ud800"}""", 400, "first_name"),
            ("""{"email": "a@example.org", "no_such_field": "x"}""", 400, "no_such_field"),
            ("""{"email": "a@example.org", "custom_fields": {"height": "tall"}}""", 422, "custom_fields.height"),
            ("""{"email": "a@example.org", "custom_fields": {"height": 1.5}}""", 422, "custom_fields.height"),
            ("""{"email": "a@example.org", "custom_fields": {"weight": 1}}""", 422, "custom_fields.weight"),
            ("""{"email": "a@example.org", "group_ids": ["0198c0de-0000-7000-8000-000000000000"]}""", 422, "group_ids"),
            ("""{"email": """, 400, "body"),
            ("[]", 400, "body"),
        ];

        foreach (var (json, status, field) in cases)
        {
            var answer = await api.CallAsync("POST members", json);
            Assert.Equal((json, status, field), (json, (int)answer.Status, answer.Body!["errors"]!.AsObject().Single().Key));
        }

        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await api.CallAsync("GET members?sort_field=shoe")).Status);
        Assert.Equal("not_found", (await api.CallAsync("GET members/not-an-id"))["code"]);
        Assert.Equal("0", (await api.CallAsync("GET members"))["total"]);
    }

    [Fact]
    public async Task A_token_has_its_users_permissions()
    {
        var member = await Club.AddMemberAsync();
        var (board, treasurer, own) = (await Club.ApiAsync("Vorstand"), await Club.ApiAsync("Kassenwart"), await Club.ApiAsync("Mitglied"));

        Assert.Equal(HttpStatusCode.OK, (await board.CallAsync($"GET members/{member}")).Status);
        Assert.Equal(HttpStatusCode.Forbidden, (await board.CallAsync($"DELETE members/{Guid.NewGuid()}")).Status);
        Assert.Equal(HttpStatusCode.Created, (await treasurer.CallAsync("POST groups", """{"name": "Youth"}""")).Status);
        Assert.Equal(HttpStatusCode.Forbidden, (await treasurer.CallAsync("POST custom-fields", """{"name": "Phone"}""")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await own.CallAsync($"GET members/{member}")).Status);
        Assert.Equal("0", (await own.CallAsync("GET members"))["total"]);
    }
}
