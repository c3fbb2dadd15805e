using System.Net;
using Mila.Membership.Contracts;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;

namespace Mila.Modules.Tests.Membership;

/// <summary>The pages of households, contacts and places, as a browser without scripts uses them.</summary>
public sealed class HouseholdPageTests : ClubTest
{
    private HttpClient _browser = null!;
    private Guid _mother;
    private Guid _child;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        _mother = await Club.AddMemberAsync("Ilka Brandhoff", "2020-01-01");
        _child = await Club.AddMemberAsync("Mia Brandhoff", more: TestMembers.With(("born", "2015-03-01")));
        _browser = await Club.SignedInClientAsync();
    }

    [Fact]
    public async Task Adding_a_found_member_proposes_the_role_and_stores_nothing()
    {
        var form = await _browser.FillFormAsync("/households/new", ("Query", "brandhof"), ("add", $"{_child}"));

        var page = await (await _browser.PostAsync("/households/new?handler=Pick", form)).Content.ReadAsStringAsync();

        Assert.Contains($"name=\"Rows[0].MemberId\" value=\"{_child}\"", page);
        Assert.Matches("<option selected=\"\" value=\"Child\"|value=\"Child\" selected", page);
        Assert.Contains($"name=\"add\" value=\"{_mother}\"", page);
        Assert.Empty(await HouseholdsAsync());
    }

    [Fact]
    public async Task The_form_saves_those_who_have_a_role()
    {
        await _browser.SubmitAsync(
            "/households/new",
            ("Name", "Brandhoff"),
            ("PayerId", $"{_mother}"),
            ("Rows[0].MemberId", $"{_mother}"),
            ("Rows[0].Role", ""),
            ("Rows[1].MemberId", $"{_child}"),
            ("Rows[1].Role", "Child"));

        var household = Assert.Single(await HouseholdsAsync());
        Assert.Equal((_mother, _child), (household.Payer.Id, Assert.Single(household.Members).Person.Id));
    }

    [Fact]
    public async Task The_groups_page_offers_households_only_once_there_is_one()
    {
        Assert.DoesNotContain("href=\"/contacts\"", await _browser.GetStringAsync("/groups"));
        await Club.AddHouseholdAsync(_mother, [_mother], [_child]);
        Assert.Contains("href=\"/contacts\"", await _browser.GetStringAsync("/groups"));
    }

    [Fact]
    public async Task A_payers_exit_is_warned_of_and_leads_to_the_choice_of_another()
    {
        var id = await Club.AddHouseholdAsync(_mother, [_mother], [_child]);
        var question = await _browser.SubmitAsync($"/members/exit?member={_mother}", ("ExitDate", "2025-05-31"));
        Assert.Contains("1 household loses its payer", await question.Content.ReadAsStringAsync());
        await Club.SendAsync(new SetExitDate([_mother], new(2025, 5, 31)));
        Assert.Contains($"/households/{id}", await _browser.GetStringAsync("/"));
        Assert.Contains("Who pays now?", await _browser.GetStringAsync($"/households/{id}"));

        await _browser.SubmitAsync($"/households/{id}?handler=Payer", ("PayerId", $"{_child}"));

        Assert.DoesNotContain($"/households/{id}", await _browser.GetStringAsync("/"));
    }

    [Fact]
    public async Task A_payers_exit_is_asked_about_before_the_run_for_the_time_after_it()
    {
        var id = await Club.AddHouseholdAsync(_mother, [_mother], [_child]);
        await Club.SendAsync(new SetExitDate([_mother], new(2025, 9, 16)));
        Assert.Equal((false, false), await IsAskedAsync());

        await Club.SendAsync(new SetExitDate([_mother], new(2025, 6, 30)));
        Assert.Equal((true, true), await IsAskedAsync());
        Assert.Contains("leaves the club on 30 Jun 2025", await _browser.GetStringAsync($"/households/{id}"));

        await Club.SendAsync(new SetExitDate([_child], new(2025, 7, 31)));
        Assert.Equal((true, true), await IsAskedAsync());

        await Club.SendAsync(new SetExitDate([_child], new(2025, 6, 30)));
        Assert.Equal((false, false), await IsAskedAsync());

        async Task<(bool OnStartPage, bool OnItsPage)> IsAskedAsync() => (
            (await _browser.GetStringAsync("/")).Contains($"/households/{id}", StringComparison.Ordinal),
            (await _browser.GetStringAsync($"/households/{id}")).Contains("Who pays now?", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_contact_is_added_and_a_refusal_keeps_what_was_typed()
    {
        var refused = await _browser.SubmitAsync("/contacts/new", ("LastName", "Roth"), ("PostalCode", "12"));
        Assert.Contains("value=\"Roth\"", await refused.Content.ReadAsStringAsync());

        var saved = await _browser.SubmitAsync("/contacts/new", ("LastName", "Roth"));

        Assert.Contains("<h1>Roth</h1>", await _browser.GetStringAsync(saved.Headers.Location));
        Assert.Contains(">Roth</a>", await _browser.GetStringAsync("/contacts?query=rot"));
    }

    [Fact]
    public async Task An_earlier_place_is_added_corrected_and_deleted()
    {
        var group = await Club.AddGroupAsync("Handball");
        var places = $"/members/{_mother}/groups";
        await _browser.SubmitAsync($"{places}/new", ("GroupId", $"{group}"), ("Since", "2024-01-01"));
        await _browser.SubmitAsync($"{places}/new", ("GroupId", $"{group}"), ("Until", "2021-12-31"));
        var earlier = (await Club.SendAsync(new GetPlacesInGroup(group)))[0].Id;

        await _browser.SubmitAsync($"{places}/{earlier}", ("Since", "2021-01-01"), ("Until", "2022-12-31"));
        Assert.Equal(new DateOnly(2022, 12, 31), (await Club.SendAsync(new GetPlacesInGroup(group)))[0].Until);
        Assert.Contains("Time in a group set", await _browser.GetStringAsync($"/members/{_mother}?tab=history"));
        await _browser.SubmitAsync($"{places}/{earlier}?handler=Delete", ("confirmed", "yes"));

        Assert.Equal(new DateOnly(2024, 1, 1), Assert.Single(await Club.SendAsync(new GetPlacesInGroup(group))).Since);
        Assert.Equal(HttpStatusCode.NotFound, (await _browser.GetAsync($"{places}/{earlier}")).StatusCode);
    }

    private async Task<IReadOnlyList<HouseholdSheet>> HouseholdsAsync() => (await Club.SendAsync(new ListHouseholds(new()))).Items;
}
