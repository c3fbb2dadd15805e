using CsCheck;
using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Modules;
using static Mila.Testing.TestMembers;

namespace Mila.Modules.Tests.Membership;

public sealed class SearchTests(SearchTests.Register register) : IClassFixture<SearchTests.Register>
{
    [Theory]
    [InlineData("gre", "Greta Sommer")]
    [InlineData("Gret", "Greta Sommer")]
    [InlineData("Jon", "Jonathan Weiß")]
    [InlineData("Jonatan", "Jonathan Weiß")]
    [InlineData("lex", "Alexander Müller")]
    [InlineData("Mueller", "Alexander Müller")]
    [InlineData("Muller", "Alexander Müller")]
    [InlineData("müller", "Alexander Müller")]
    [InlineData("Müler", "Alexander Müller")]
    [InlineData("Mülller", "Alexander Müller")]
    [InlineData("Mlüler", "Alexander Müller")]
    [InlineData("Nüller", "Alexander Müller")]
    [InlineData("Strasse", "Greta Sommer")]
    [InlineData("straße", "Greta Sommer")]
    [InlineData("Schmitt", "Zoe Schmitt", "Bert Schmidt")]
    [InlineData("Schmied", "Bert Schmidt", "Zoe Schmitt")]
    [InlineData("anna berlin", "Anna Lange")]
    [InlineData("Lange, Anna", "Anna Lange")]
    [InlineData("Anan Roth", "Anna Roth")]
    [InlineData("lange@exa", "Anna Lange")]
    [InlineData("0106", "Greta Sommer")]
    [InlineData("o'brien", "Seán O’Brien")]
    [InlineData("sean obrien", "Seán O’Brien")]
    [InlineData("Yilmaz", "Łukasz Yılmaz")]
    [InlineData("Lukasz", "Łukasz Yılmaz")]
    [InlineData("иванова", "Ольга Иванова")]
    [InlineData("Иваноа", "Ольга Иванова")]
    [InlineData("小明", "王小明")]
    [InlineData("15.03.2024", "Jonathan Weiß")]
    [InlineData("2024-03-15", "Jonathan Weiß")]
    [InlineData("%", "Zoe Schmitt")]
    [InlineData("&", "Bert Schmidt")]
    [InlineData("\\", "Anna Roth")]
    [InlineData("_")]
    [InlineData(":*")]
    [InlineData("01068")]
    public async Task Typing_this_finds_these_in_this_order(string typed, params string[] names) =>
        Assert.Equal(names, await register.Club.SearchAsync(typed));

    [Fact]
    public async Task Any_character_is_safe_to_type()
    {
        var signs = Gen.OneOf(Gen.Char["'\"\\%_&|!():*<->{}$\0\u0301\uD83D\uDE00\uFFFEaß1 "], Gen.Char)
            .Array[1, 12]
            .Select(chars => new string(chars));
        var random = new PCG(1, 20261221);

        for (var round = 0; round < 150; round++)
        {
            Assert.InRange((await register.Club.SearchAsync($"zoe {signs.Generate(random, null, out _)}")).Length, 0, 1);
        }
    }

    [Fact]
    public async Task Exact_comes_before_prefix_part_and_misspelling_and_names_before_notes_and_addresses()
    {
        await using var club = await TestClub.CreateAsync();
        await club.AddMemberAsync("A Burg");
        await club.AddMemberAsync("B Arlberg");
        await club.AddMemberAsync("C Bergmann");
        await club.AddMemberAsync("D Town", more: new() { City = "Berg" });
        await club.AddMemberAsync("E Note", more: new() { Notes = "Berg" });
        await club.AddMemberAsync("F Berg");

        Assert.Equal(["F Berg", "E Note", "D Town", "C Bergmann", "B Arlberg", "A Burg"], await club.SearchAsync("berg"));
        Assert.Equal("A Burg", (await club.NamesAsync("query=berg&sort_field=first_name"))[0]);
    }

    [Fact]
    public async Task Names_that_sound_alike_come_last_also_in_a_database_of_an_earlier_release()
    {
        await using var club = await TestClub.CreateAsync();
        await club.AddMemberAsync("A Meyer");
        await club.AddMemberAsync("B Mayer");
        await club.AddMemberAsync("C Maier");
        await club.AddMemberAsync("D Mohr", more: new() { Street = "Meyer" });
        Assert.Equal(["C Maier", "B Mayer", "A Meyer"], await club.SearchAsync("Maier"));

        await club.QueryAsync<int>("UPDATE membership.search_words SET sound = NULL; DELETE FROM kernel.data_repairs");
        Assert.Equal(["C Maier", "B Mayer"], await club.SearchAsync("Maier"));
        await club.SendAsync(new RunDataRepairs());

        Assert.Equal(["C Maier", "B Mayer", "A Meyer"], await club.SearchAsync("Maier"));
    }

    [Fact]
    public async Task The_search_is_current_as_soon_as_a_change_commits()
    {
        await using var club = await TestClub.CreateAsync();
        var (field, group) = (await club.AddFieldAsync("Instrument"), await club.AddGroupAsync("Orchester"));
        var id = await club.AddMemberAsync("Ilka Brandhoff", more: With(("instrument", "Posaune")) with { GroupIds = [group] });
        Assert.Single(await club.SearchAsync("brandhoff posaune orchester"));

        await club.SendAsync(new UpdateMember(id, new() { LastName = "Quandel" }));
        await club.SendAsync(new SaveGroup(group, new("Kapelle")));
        await club.SendAsync(new DeleteCustomField(field.Id));

        Assert.Single(await club.SearchAsync("quandel kapelle"));
        await club.SendAsync(new DeleteGroup(group));
        foreach (var gone in new[] { "brandhoff", "posaune", "orchester", "kapelle" })
        {
            Assert.Empty(await club.SearchAsync(gone));
        }
    }

    [Fact]
    public async Task A_namesake_in_another_spelling_is_a_likely_duplicate()
    {
        Assert.Single(await register.Club.SendAsync(new FindLikelyDuplicates("alexander", "Mueller")));
        Assert.Empty(await register.Club.SendAsync(new FindLikelyDuplicates("Anna", "Berlin")));
    }

    public sealed class Register : IAsyncLifetime
    {
        public TestClub Club { get; private set; } = null!;

        public async ValueTask InitializeAsync()
        {
            Club = await TestClub.CreateAsync();
            await Club.AddMemberAsync("Greta Sommer", more: new() { Street = "Hauptstraße", PostalCode = "01067" });
            await Club.AddMemberAsync("Jonathan Weiß", joined: "2024-03-15");
            await Club.AddMemberAsync("Alexander Müller");
            await Club.AddMemberAsync("Bert Schmidt", more: new() { Notes = "Schmidt & Partner" });
            await Club.AddMemberAsync("Zoe Schmitt", more: new() { Notes = "50% Nachlass" });
            await Club.AddMemberAsync("Anna Lange", more: new() { City = "Berlin", Email = "lange@example.org" });
            await Club.AddMemberAsync("Anna Roth", more: new() { City = "Köln", Notes = @"C:\Ablage" });
            await Club.AddMemberAsync("Seán O’Brien");
            await Club.AddMemberAsync("Łukasz Yılmaz");
            await Club.AddMemberAsync("Ольга Иванова");
            await Club.AddMemberAsync("王小明");
        }

        public ValueTask DisposeAsync() => Club.DisposeAsync();
    }
}
