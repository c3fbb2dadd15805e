using System.Net;
using Mila.Membership.Contracts;
using Mila.Membership.Import.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Search;
using Mila.Membership.Statistics.Application;
using Mila.Modules.Tests.Import;

namespace Mila.Modules.Tests.Membership;

/// <summary>Today is 15 June 2025 unless a test says otherwise.</summary>
public sealed class GroupPlaceTests : ImportTest
{
    private const string Header = "Mitgliedsnummer;Vorname;Gruppen\n";

    private Guid _group;
    private Guid _member;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _group = await Club.AddGroupAsync("Handball");
        _member = await Club.AddMemberAsync("Ilka Brandhoff", "2020-01-01");
    }

    [Fact]
    public async Task A_new_members_place_begins_with_their_joining()
    {
        await Club.AddMemberAsync("Ben Roth", "2021-03-01", more: new() { GroupIds = [_group] });

        Assert.Equal("..", await PlacesAsync());
    }

    [Fact]
    public async Task A_later_place_begins_today_and_ends_at_once_on_removal()
    {
        await BelongAsync(true);
        await BelongAsync(true);
        Club.SetTime("2025-09-01 10:00");
        await BelongAsync(false);
        await BelongAsync(false);

        Assert.Equal("2025-06-15..2025-08-31", await PlacesAsync());
        Assert.Equal((0, 0, 0, 0), await CountsAsync());
    }

    [Fact]
    public async Task A_removal_on_the_day_of_adding_deletes_the_place()
    {
        await BelongAsync(true);
        await BelongAsync(false);

        Assert.Equal("", await PlacesAsync());
    }

    [Theory]
    [InlineData("2025-06-15 18:00", "2024-01-01..")]
    [InlineData("2025-06-16 10:00", "2024-01-01..2025-06-14 2025-06-16..")]
    public async Task Only_a_return_on_the_day_of_removal_reopens_the_place(string returnAt, string places)
    {
        await PutAsync("""{"since": "2024-01-01"}""");
        await BelongAsync(false);
        Club.SetTime(returnAt);
        await BelongAsync(true);

        Assert.Equal(places, await PlacesAsync());
    }

    [Fact]
    public async Task Adding_someone_who_is_to_enter_later_brings_that_place_forward()
    {
        await PutAsync("""{"since": "2025-08-01", "until": "2025-12-31"}""");
        await BelongAsync(true);

        Assert.Equal("2025-06-15..2025-12-31", await PlacesAsync());
    }

    [Fact]
    public async Task The_api_sets_the_dates_of_the_latest_place_or_adds_one_after_it()
    {
        Assert.Equal("2025-06-15", (await PutAsync(null))["since"]);
        await PutAsync("""{"since": "2022-01-01"}""");
        await PutAsync("""{"until": "2022-12-31"}""");
        await PutAsync("""{"since": "2024-01-01"}""");
        await PutAsync("""{"since": "2024-01-01"}""");

        Assert.Equal("2022-01-01..2022-12-31 2024-01-01..", await PlacesAsync());
    }

    [Theory]
    [InlineData("""{"since": "2022-12-31"}""", "since")]
    [InlineData("""{"since": null}""", "since")]
    [InlineData("""{"until": "2023-12-31"}""", "until")]
    [InlineData("""{"until": "9999-12-31"}""", "until")]
    public async Task Overlaps_and_impossible_dates_are_refused(string json, string field)
    {
        await PutAsync("""{"since": "2022-01-01", "until": "2022-12-31"}""");
        await PutAsync("""{"since": "2024-01-01"}""");

        Assert.Equal(field, (await PutAsync(json)).Body!["errors"]!.AsObject().Single().Key);
        Assert.Equal("2022-01-01..2022-12-31 2024-01-01..", await PlacesAsync());
    }

    [Fact]
    public async Task The_api_deletes_a_place_as_a_mistake()
    {
        var api = await Club.ApiAsync();
        await PutAsync("""{"since": "2022-01-01"}""");

        Assert.Equal(HttpStatusCode.NoContent, (await api.CallAsync($"DELETE groups/{_group}/members/{_member}")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await api.CallAsync($"DELETE groups/{_group}/members/{_member}")).Status);
        Assert.Equal("", await PlacesAsync());
    }

    [Theory]
    [InlineData("2025-06-30 23:00", 0)]
    [InlineData("2025-07-01 00:30", 1)]
    [InlineData("2025-07-31 23:00", 1)]
    [InlineData("2025-08-01 00:30", 0)]
    public async Task Future_dates_take_effect_on_their_day(string now, int count)
    {
        await PutAsync("""{"since": "2025-07-01", "until": "2025-07-31"}""");
        foreach (var time in new[] { "2025-07-01 00:30", now }.Where(time => string.CompareOrdinal(time, now) <= 0))
        {
            Club.SetTime(time);
            await Club.SendAsync(new FollowGroupDates());
        }

        Assert.Equal((count, count, count, count), await CountsAsync());
    }

    [Theory]
    [InlineData(2021, 0)]
    [InlineData(2022, 1)]
    [InlineData(2023, 0)]
    public async Task The_census_and_its_list_go_by_the_dates(int year, int count)
    {
        await PutAsync("""{"since": "2022-01-01", "until": "2022-12-31"}""");

        Assert.Equal(count, (await Club.SendAsync(new GetCensus(new(year, 1, 1), _group))).Count(_ => true));
        Assert.Equal(count, (await Club.NamesAsync($"group=handball&member_on={year}-01-01")).Length);
    }

    [Fact]
    public async Task An_import_begins_a_first_place_with_the_joining_and_its_undo_deletes_it()
    {
        var import = await ImportAsync(Header + "1;Ilka;Handball", Update);
        Assert.Equal("..", await PlacesAsync());

        Club.SetTime("2025-06-18 10:00");
        await Club.SendAsync(new UndoImport(import.Id!.Value));

        Assert.Equal("", await PlacesAsync());
    }

    [Fact]
    public async Task An_undo_reopens_the_place_that_the_import_ended()
    {
        await PutAsync("""{"since": "2022-01-01"}""");
        await Club.AddMemberAsync("Ben Roth", "2021-03-01");

        // An update ends only places in groups that the file names somewhere.
        var import = await ImportAsync(Header + "1;Ilka;Tennis\n2;Ben;Handball", Update);
        Assert.Contains("2022-01-01..2025-06-14", (await PlacesAsync()).Split(' '));

        Club.SetTime("2025-06-18 10:00");
        await Club.SendAsync(new UndoImport(import.Id!.Value));

        Assert.Equal("2022-01-01..", await PlacesAsync());
    }

    [Fact]
    public async Task An_undo_leaves_alone_a_member_whose_dates_were_corrected()
    {
        var import = await ImportAsync(Header + "1;Ilka;Handball", Update);
        await PutAsync("""{"since": "2022-01-01"}""");

        Assert.Single((await Club.SendAsync(new UndoImport(import.Id!.Value))).LeftAlone);
    }

    [Fact]
    public async Task An_erasure_ends_the_place_that_past_fees_rest_on()
    {
        await PutAsync("""{"since": "2022-01-01"}""");

        await Club.SendAsync(new ErasePersonalData(_member));

        Assert.Equal("2022-01-01..2025-06-14", await PlacesAsync());
    }

    private Task<MediatR.Unit> BelongAsync(bool belong) => Club.SendAsync(new ChangeGroupMembers(_group, [_member], belong));

    private async Task<JsonAnswer> PutAsync(string? json) =>
        await (await Club.ApiAsync()).CallAsync($"PUT groups/{_group}/members/{_member}", json);

    private async Task<string> PlacesAsync() =>
        string.Join(' ', (await Club.SendAsync(new GetPlacesInGroup(_group))).Select(place => $"{place.Since:O}..{place.Until:O}"));

    private async Task<(int Listed, int Found, int Counted, int Shown)> CountsAsync() => (
        (await Club.NamesAsync("group=handball&sort_field=groups")).Length,
        (await Club.SearchAsync("handball")).Length,
        (await Club.SendAsync(new ListGroups()))[0].MemberCount,
        (await Club.MemberAsync(_member)).GroupIds.Count);
}
