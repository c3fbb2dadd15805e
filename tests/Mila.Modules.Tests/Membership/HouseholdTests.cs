using System.Net;
using Mila.Membership.Contracts;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Application.Members;

namespace Mila.Modules.Tests.Membership;

public sealed class HouseholdTests : ClubTest
{
    private Guid _mother;
    private Guid _father;
    private Guid _child;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _mother = await Club.AddMemberAsync("Ilka Brandhoff");
        _father = await Club.AddMemberAsync("Jan Brandhoff");
        _child = await Club.AddMemberAsync("Mia Brandhoff");
    }

    [Fact]
    public async Task A_household_is_formed_changed_and_dissolved_through_the_api()
    {
        var api = await Club.ApiAsync();
        var created = await api.CallAsync(
            "POST households",
            $$"""{"name": " Brandhoff ", "payer_id": "{{_mother}}", "members": [{"member_id": "{{_child}}", "role": "child"}]}""");
        Assert.Equal((HttpStatusCode.Created, "Brandhoff", "child"), (created.Status, created["name"], created["members/0/role"]));
        var url = $"households/{created["id"]}";
        Assert.Equal(HttpStatusCode.OK, (await api.CallAsync($"PATCH {url}", created.Body!.ToJsonString())).Status);

        var changed = await api.CallAsync($"PATCH {url}", $$"""{"payer_id": "{{_father}}"}""", created.Response.Headers.ETag!.Tag);
        Assert.Equal(($"{_father}", $"{_child}"), (changed["payer_id"], changed["members/0/member_id"]));
        Assert.Equal(
            HttpStatusCode.PreconditionFailed, (await api.CallAsync($"PATCH {url}", "{}", created.Response.Headers.ETag.Tag)).Status);
        Assert.Equal("1", (await api.CallAsync("GET households"))["total"]);

        Assert.Equal(HttpStatusCode.NoContent, (await api.CallAsync($"DELETE {url}")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await api.CallAsync($"DELETE {url}")).Status);
    }

    [Theory]
    [InlineData("""{"name": " "}""", "name")]
    [InlineData("""{"payer_id": null}""", "payer_id")]
    [InlineData("""{"payer_id": "0198c0de-0000-7000-8000-000000000000"}""", "payer_id")]
    [InlineData("""{"members": []}""", "members")]
    [InlineData("""{"members": null}""", "members")]
    [InlineData("""{"members": [null]}""", "members")]
    [InlineData("""{"members": [{"role": "adult"}]}""", "members")]
    [InlineData("""{"members": [{"member_id": "0198c0de-0000-7000-8000-000000000000", "role": "adult"}]}""", "members")]
    public async Task Bad_input_names_its_field(string json, string field)
    {
        var id = await Club.AddHouseholdAsync(_mother, [_mother], [_child]);

        var answer = await (await Club.ApiAsync()).CallAsync($"PATCH households/{id}", json);

        Assert.Equal((422, field), ((int)answer.Status, answer.Body!["errors"]!.AsObject().Single().Key));
    }

    [Fact]
    public async Task A_member_is_in_one_household_once()
    {
        Assert.Equal("member_twice", await RefusalAsync(_mother, [_child], [_child]));
        await Club.AddHouseholdAsync(_mother, [_mother], [_child]);
        Assert.Equal("in_other_household", await RefusalAsync(_father, [_father], [_child]));
    }

    [Fact]
    public async Task Someone_who_is_paid_for_cannot_become_a_payer()
    {
        await Club.AddHouseholdAsync(_mother, [_mother, _father], []);

        Assert.Equal("payer_is_paid_for", await RefusalAsync(_father, [], [_child]));
    }

    [Fact]
    public async Task A_payer_cannot_come_to_be_paid_for()
    {
        await Club.AddHouseholdAsync(_father, [], [_child]);

        Assert.Equal("member_pays_elsewhere", await RefusalAsync(_mother, [_mother, _father], []));
    }

    [Fact]
    public async Task A_payer_may_pay_for_several_households()
    {
        await Club.AddHouseholdAsync(_mother, [_mother, _father], []);
        await Club.AddHouseholdAsync(_mother, [], [_child]);

        Assert.Equal(2, (await Club.SendAsync(new ListHouseholds(new()) { PersonId = _mother })).Total);
    }

    [Fact]
    public async Task Someone_who_has_left_may_stay_the_payer_but_not_become_one()
    {
        var id = await Club.AddHouseholdAsync(_mother, [_mother], [_child]);
        await Club.SendAsync(new SetExitDate([_mother], new(2025, 1, 31)));

        await Club.SendAsync(new SaveHousehold(id, new("Renamed")));

        Assert.Equal("payer_left", await RefusalAsync(_mother, [_father], []));
        Assert.Equal("Renamed", Assert.Single((await Club.SendAsync(new ListHouseholds(new()) { NeedingPayer = true })).Items).Name);
    }

    [Fact]
    public async Task A_payer_is_deleted_only_after_those_they_pay_for()
    {
        await Club.AddHouseholdAsync(_mother, [_mother], [_child]);
        Assert.Equal("pays_for_household", (await Club.RefusalAsync(new DeleteMember(_mother))).Code);

        await Club.SendAsync(new DeleteMember(_child));
        Assert.Single(Assert.Single((await Club.SendAsync(new ListHouseholds(new()))).Items).Members);
        await Club.SendAsync(new DeleteMember(_mother));

        Assert.Empty((await Club.SendAsync(new ListHouseholds(new()))).Items);
    }

    [Fact]
    public async Task A_contact_is_kept_through_the_api_and_is_no_member()
    {
        var api = await Club.ApiAsync();
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await api.CallAsync("POST contacts", """{"city": "Kiel"}""")).Status);
        var created = await api.CallAsync("POST contacts", """{"organisation": "Jobcenter", "last_name": "Roth", "city": "Kiel"}""");
        var url = $"contacts/{created["id"]}";

        var changed = await api.CallAsync($"PATCH {url}", """{"city": null}""");
        Assert.Equal(("Jobcenter", null, "DE"), (changed["organisation"], changed["city"], changed["country"]));
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await api.CallAsync($"PATCH {url}", """{"postal_code": "1"}""")).Status);
        Assert.Equal(("1", "3"), ((await api.CallAsync("GET contacts"))["total"], (await api.CallAsync("GET members"))["total"]));
        Assert.Equal(HttpStatusCode.NoContent, (await api.CallAsync($"DELETE {url}")).Status);
    }

    [Fact]
    public async Task A_contact_only_pays_and_stays_while_it_does()
    {
        var contact = await Club.AddContactAsync();
        await Club.AddHouseholdAsync(contact, [], [_child]);

        Assert.Equal("contact_as_member", await RefusalAsync(_mother, [contact], []));
        Assert.Equal("pays_for_household", (await Club.RefusalAsync(new DeleteContact(contact))).Code);
    }

    [Fact]
    public async Task Addressees_come_in_the_order_asked_for_and_within_the_scope()
    {
        var asked = new GetAddressees([await Club.AddContactAsync(), Guid.NewGuid(), _father, _mother]);

        Assert.Equal(["Oma Brandhoff", "Jan Brandhoff", "Ilka Brandhoff"], (await Club.SendAsync(asked)).Select(each => each.Name));
        Assert.Equal(_mother, Assert.Single(await Club.SendAsync(asked, await Club.SelfAsync(_mother))).Id);
    }

    private async Task<string> RefusalAsync(Guid payer, Guid[] adults, Guid[] children) =>
        (await Club.RefusalAsync(new SaveHousehold(null, TestHouseholds.Input(payer, adults, children)))).Code;
}
