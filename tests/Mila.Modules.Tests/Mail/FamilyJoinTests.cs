using System.Net;
using System.Text;
using Mila.Membership.Contracts;
using Mila.Membership.Joining.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Domain;

namespace Mila.Modules.Tests.Mail;

/// <summary>Adults pay 70.00 or more, children 30.00 and handball 49.00.</summary>
public sealed class FamilyJoinTests : ClubTest
{
    private const string Address = "jule@example.org";

    private HttpClient _guest = null!;
    private Guid _handball;
    private string _joinDate = "2025-06-15";
    private Dictionary<string, string> _answers = [];

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.EnableMailAsync();
        await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        _handball = await Club.AddGroupAsync("Handball");
        var adults = await AddTypeAsync("Adults", "70.00", """, "own_amount": true""");
        var children = await AddTypeAsync("Children", "30.00");
        await AddTypeAsync("Handball", "49.00", $", \"group_id\": \"{_handball}\"");
        await Club.SetAsync("join.enabled", "true");
        await Club.SetAsync("join.family", "true");
        await Club.SetAsync("join.groups", $"{_handball}");
        await Club.SetAsync("fees.offered_types", $"{adults},{children}");
        await Club.SetAsync("fees.rhythms", "half_yearly");
        _guest = (await Club.SharedServerAsync()).CreateClient();
        _answers = JoinTests.Answers(
            Address,
            ("extras.fee_type_id", adults),
            ("extras.fee_amount", "100,00"),
            ("city", "Ulm"),
            ("family.1.first_name", "Mia"),
            ("family.1.last_name", "Wiesner"),
            ("family.1.custom_fields.born", "2015-03-01"),
            ("family.1.role", "child"),
            ($"family.1.groups.{_handball}", "true"),
            ("family.1.extras.fee_type_id", children));
    }

    [Fact]
    public async Task A_club_that_offers_none_of_it_has_the_plain_form()
    {
        foreach (var key in new[] { "join.family", "join.groups", "fees.offered_types", "fees.rhythms" })
        {
            await Club.SetAsync(key, null);
        }

        Assert.DoesNotMatch("Handball|family member|first year|fee_", await _guest.GetStringAsync("/join"));
    }

    [Fact]
    public async Task The_cost_is_shown_before_anything_is_stored()
    {
        var page = await UpdateAsync();

        Assert.All(["100.00", "30.00", "49.00", "179.00", "Mia Wiesner"], text => Assert.Contains(text, page));
        Assert.Empty(await Club.QueryAsync<Guid>("SELECT id FROM membership.join_requests"));
    }

    [Fact]
    public async Task Adding_and_removing_a_relative_keeps_what_was_typed()
    {
        var added = await UpdateAsync(("add", "true"));
        var removed = await UpdateAsync(("remove", "1"));

        Assert.All(["family.2.first_name", "value=\"Mia\"", "value=\"Ulm\""], text => Assert.Contains(text, added));
        Assert.DoesNotContain("Mia", removed);
    }

    [Theory]
    [InlineData("extras.fee_amount", "69.99", "fee_amount")]
    [InlineData("extras.fee_interval", "monthly", "fee_interval")]
    [InlineData("family.1.extras.fee_amount", "50", "family.1.fee_amount")]
    [InlineData("family.1.extras.fee_type_id", "none", "family.1.fee_type_id")]
    [InlineData("family.1.first_name", " ", "family.1.first_name")]
    [InlineData("family.1.custom_fields.born", "31.02.2015", "family.1.custom_fields.born")]
    [InlineData("family.1.role", "dog", "family.1.role")]
    [InlineData("groups.0198c0de-0000-7000-8000-000000000000", "true", "groups")]
    [InlineData("family.12.first_name", "Udo", null)]
    public async Task What_is_not_on_offer_or_not_valid_is_refused_at_its_field(string name, string value, string? field)
    {
        _answers[name] = value;

        Assert.Equal(field, (await Club.RefusalAsync(new SubmitJoinRequest(_answers, "client"), Actor.Anonymous)).Field);
    }

    [Fact]
    public async Task An_approval_creates_the_household_at_the_quoted_price()
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        var url = await ConfirmAsync();
        Assert.Contains("179.00", await (await Club.SignedInClientAsync()).GetStringAsync(url));

        await ApproveAsync(url);

        var household = Assert.Single((await Club.SendAsync(new ListHouseholds(new()))).Items);
        var child = await Club.MemberAsync(household.Members[1].Person.Id);
        Assert.Equal(("Jule Wiesner", HouseholdRole.Child), (household.Payer.Name, household.Members[1].Role));
        Assert.Equal(("Ulm", null, _handball), (child.City, child.Email, Assert.Single(child.GroupIds)));
        Assert.Equal([179m], await Club.QueryAsync<decimal>("SELECT sum(amount) FROM fees.items"));
        Assert.Contains("Mia Wiesner is a member too", (await Club.MailToAsync(Address))[^1].Text);
        Assert.Contains("family_join_requests", await ExportAsync(household.Members[1].Person.Id));
    }

    [Fact]
    public async Task A_family_that_is_admitted_for_an_earlier_year_has_its_household_price_in_each_year()
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        var ceiling = $$"""{"name": "Family", "amount": "110.00", "children_until": 18, "fee_type_ids": [{{await MainTypeIdsAsync()}}]}""";
        Assert.Equal(HttpStatusCode.Created, (await (await Club.ApiAsync()).CallAsync("POST family-ceilings", ceiling)).Status);
        _joinDate = "2024-06-15";

        await ApproveAsync(await ConfirmAsync());

        Assert.Equal([159m, 159m], await Club.QueryAsync<decimal>("SELECT sum(amount) FROM fees.items GROUP BY cycle_start"));
    }

    [Fact]
    public async Task The_applicants_rhythm_holds_for_the_family()
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        _answers["extras.fee_interval"] = "half_yearly";

        await ApproveAsync(await ConfirmAsync());

        Assert.Equal([15m, 24.5m, 50m], await Club.QueryAsync<decimal>("SELECT amount FROM fees.items ORDER BY amount"));
    }

    [Fact]
    public async Task Under_the_strict_email_rule_nobody_is_created_and_the_page_says_what_to_set()
    {
        var url = await ConfirmAsync();

        var page = await (await ApproveAsync(url)).Content.ReadAsStringAsync();

        Assert.All(["Addresses may be missing or shared", "family.1.email-error", "value=\"Mia\""], text => Assert.Contains(text, page));
        Assert.Empty(await Club.NamesAsync());
        Assert.Equal(HttpStatusCode.Redirect, (await ApproveAsync(url, ("family.1.email", "mia@example.org"))).StatusCode);
        Assert.Equal(HttpStatusCode.Conflict, (await ApproveAsync(url, ("family.1.email", "mia@example.org"))).StatusCode);
    }

    [Fact]
    public async Task A_relative_is_left_out_only_when_the_staff_say_so()
    {
        var url = await ConfirmAsync();
        var withoutRelatives = new ApproveJoinRequest(Guid.Parse(url.Split('/')[^1]), new() { Email = Address });
        Assert.Equal("relatives_undecided", (await Club.RefusalAsync(withoutRelatives)).Code);

        await ApproveAsync(url, ("family.1.left_out", "true"));

        Assert.Equal(["Jule Wiesner"], await Club.NamesAsync());
        Assert.Empty((await Club.SendAsync(new ListHouseholds(new()))).Items);
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 1)]
    public async Task An_undecided_request_that_only_spells_a_members_name_loses_it_if_the_admin_says_so(bool blank, int relativesLeft)
    {
        var mother = await Club.AddMemberAsync("Jule Wiesner", more: new() { Email = Address });
        var child = await Club.AddMemberAsync("Mia Wiesner");
        await Club.AddHouseholdAsync(mother, [mother], [child]);
        await ConfirmAsync();
        Assert.DoesNotContain("2015-03-01", await ExportAsync(child));

        await Club.SendAsync(new ErasePersonalData(child, blank));

        var request = Assert.Single((await Club.SendAsync(new ListJoinRequests(Decided: false, new()))).Items);
        Assert.Equal((relativesLeft, "Ulm"), (request.Relatives.Count, request.Answers["city"]));
    }

    private async Task<string> AddTypeAsync(string name, string amount, string more = "") => (await (await Club.ApiAsync()).CallAsync(
        "POST fee-types", $$"""{"name": "{{name}}", "amount": "{{amount}}", "interval": "yearly"{{more}} }"""))["id"]!;

    private async Task<string> MainTypeIdsAsync() =>
        string.Join(',', (await Club.QueryAsync<Guid>("SELECT id FROM fees.fee_types WHERE name <> 'Handball'")).Select(id => $"\"{id}\""));

    private async Task<string> UpdateAsync(params (string, string)[] more)
    {
        var form = await _guest.FillFormAsync("/join", [.. _answers.Select(answer => (answer.Key, answer.Value)), .. more]);
        return await (await _guest.PostAsync("/join?handler=Update", form)).Content.ReadAsStringAsync();
    }

    /// <returns>The address of the request's page.</returns>
    private async Task<string> ConfirmAsync()
    {
        await Club.SendAsync(new SubmitJoinRequest(_answers, "client"), Actor.Anonymous);
        await Club.SendAsync(new ConfirmJoinRequest((await Club.MailToAsync(Address))[^1].Link.Query.Split('=')[1]), Actor.Anonymous);
        var request = Assert.Single((await Club.SendAsync(new ListJoinRequests(Decided: false, new()))).Items);
        _answers = request.Answers;
        return $"/join-requests/{request.Id}";
    }

    private async Task<HttpResponseMessage> ApproveAsync(string url, params (string, string)[] more) =>
        await (await Club.SignedInClientAsync()).SubmitAsync(
            url, [.. _answers.Select(answer => (answer.Key, answer.Value)), ("join_date", _joinDate), .. more]);

    private async Task<string> ExportAsync(Guid member) =>
        Encoding.UTF8.GetString(await (await Club.SendAsync(new ExportPersonalData(member, AsJson: true))).BytesAsync());
}
