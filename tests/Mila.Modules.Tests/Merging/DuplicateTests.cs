using Mila.Membership.Merging.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Domain;

namespace Mila.Modules.Tests.Merging;

public sealed class DuplicateTests : ClubTest
{
    [Theory]
    [InlineData("Kassenwart", true)]
    [InlineData("Vorstand", false)]
    public async Task The_member_list_leads_those_who_may_merge_to_the_duplicates(string role, bool isOffered)
    {
        await Club.AddMemberAsync();

        var list = await (await Club.SignedInClientAsync(role)).GetStringAsync("/members");

        Assert.Equal(isOffered, list.Contains("/members/duplicates"));
    }

    [Fact]
    public async Task The_same_person_is_found_in_any_spelling_and_after_a_marriage_but_twins_are_not()
    {
        await SetUpAsync();
        await AddAsync("Jörg Müller", born: "1980-01-01");
        await AddAsync("JOERG Muller", born: "1980-01-01");
        await AddAsync("Jörg Müller", born: "1955-05-05");
        await AddAsync("René Groß-Ott", street: "Hauptstraße 3 a");
        await AddAsync("Rene Gross Ott", street: "Hauptstr. 3A");
        await AddAsync("Ida Lenz", email: "lenz@example.org");
        await AddAsync("Ida Lenz", email: "LENZ@example.org");
        await AddAsync("Anna Roth", born: "1990-02-02", street: "Weg 1");
        await AddAsync("Anna Lange", born: "1990-02-02", street: "Weg 1");
        await AddAsync("Anna Kurz", born: "1990-02-02", street: "Weg 2");
        await AddAsync("Mia Zwilling", born: "2015-03-03", street: "Weg 9", email: "z@example.org");
        await AddAsync("Pia Zwilling", born: "2015-03-03", street: "Weg 9", email: "z@example.org");

        Assert.Equal(["Anna Roth", "Ida Lenz", "Jörg Müller", "René Groß-Ott"], (await FoundAsync()).Order(StringComparer.Ordinal));
        var page = await Club.SendAsync(new ListDuplicates(new(Page: 2, PageSize: 3)));
        Assert.Equal((1, 4), (page.Items.Count, page.Total));
        Assert.Equal(4, (await Club.SendAsync(new ListDuplicates(new(Page: 9)))).Items.Count);
    }

    [Fact]
    public async Task A_marked_pair_stays_away_through_a_merge_until_the_mark_is_removed()
    {
        await SetUpAsync();
        var father = await AddAsync("Karl Roth", street: "Weg 1");
        var (son, sonAgain) = (await AddAsync("Karl Roth", street: "Weg 1"), await AddAsync("Karl Roth", street: "Weg 1"));
        await Club.SendAsync(new MarkPair(sonAgain, father));
        await Club.SendAsync(new MarkPair(father, sonAgain));
        Assert.Equal(2, (await FoundAsync()).Count);

        await Club.SendAsync(new MergeMembers(son, sonAgain));

        Assert.Empty(await FoundAsync());
        Assert.Equal(son, Assert.Single((await Club.SendAsync(new ListDuplicates(new(), Distinct: true))).Items).Second.Id);
        await Club.SendAsync(new MarkPair(son, father, AsDistinct: false));
        Assert.Single(await FoundAsync());
        await Club.SendAsync(new ErasePersonalData(son));
        Assert.Empty(await FoundAsync());
    }

    private async Task SetUpAsync()
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
    }

    private Task<Guid> AddAsync(string name, string? born = null, string? street = null, string? email = null)
    {
        var input = TestMembers.With(("born", born)) with { Street = street, PostalCode = "01067", Email = new(email) };
        return Club.AddMemberAsync(name, more: input);
    }

    private async Task<List<string>> FoundAsync() =>
        [.. (await Club.SendAsync(new ListDuplicates(new()))).Items.Select(pair => pair.First.Data.DisplayName)];
}
