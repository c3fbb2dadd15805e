using Mila.Membership.Import.Application;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Application.Members;

namespace Mila.Modules.Tests.Import;

public sealed class HouseholdImportTests : ImportTest
{
    private const string Header = "Mitgliedsnummer;Name;Straße;Geburtstag;";
    private const string AnnaAndMia = "Roth, paid by Anna Roth: Anna Roth adult, Mia Roth child";

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await AllowSharedEmailAsync();
    }

    [Theory]
    [InlineData("Familie", "Roth", "Roth", "Roth", AnnaAndMia)]
    [InlineData("Familie", "x", "x", "", AnnaAndMia)]
    [InlineData("Familien-Nr", "1", "1", "2", AnnaAndMia)]
    [InlineData("Zahler-Nr", "2", "", "", AnnaAndMia)]
    [InlineData("Zahler-Nr", "2", "2", "3", AnnaAndMia)]
    [InlineData("Zahler-Nr", "2", "2", "99", AnnaAndMia)]
    [InlineData("Hauptmitglied", "Anna Roth", "Roth, Anna", "Karl Roth", AnnaAndMia)]
    [InlineData("Hauptmitglied", "Karl Roth", "", "", "Roth, paid by Karl Roth: Karl Roth adult, Mia Roth child")]
    [InlineData("Hauptmitglied", "Oma Wend", "Oma Wend", "", "Roth, paid by Oma Wend: Anna Roth adult, Mia Roth child")]
    public async Task A_household_is_formed_once_and_goes_with_the_undo(
        string column, string mia, string anna, string karl, string household)
    {
        var list = Roths(column, mia, anna, karl);

        var first = await ImportAsync(list, CreateFields);

        Assert.Equal((0, 0, 3, 0), Counts(await ImportAsync(list)));
        Assert.Equal([household], await HouseholdsOfAsync(Club));
        Assert.Equal(3, (await Club.SendAsync(new UndoImport(first.Id!.Value))).Removed);
        Assert.Empty(await HouseholdsOfAsync(Club));
        Assert.Empty(await ContactsAsync());
    }

    [Fact]
    public async Task A_family_name_at_another_address_is_no_part_of_the_household_and_is_named()
    {
        var outcome = await ImportAsync(Roths("Familie", "Roth", "Roth", "Roth"));

        Assert.Equal([4], LinesWarnedOf(outcome, "pays for themself"));
    }

    [Fact]
    public async Task Two_payers_of_one_name_each_pay_for_those_who_live_with_them()
    {
        await ImportAsync(
            Header + "Hauptmitglied\n1;Roth, Anna;Ring 1\n2;Roth, Anna;Weg 2\n3;Roth, Mia;Weg 2;;Anna Roth\n4;Roth, Ben;Ring 1;;Anna Roth");

        var households = (await Club.SendAsync(new ListHouseholds(new(1)))).Items;
        var streets = (await RecordsOfAsync(Club)).ToDictionary(member => member.Id, member => member.Data.Street);
        Assert.Equal(2, households.Count);
        Assert.All(households, household => Assert.Single(household.Members.DistinctBy(member => streets[member.Person.Id])));
    }

    [Fact]
    public async Task A_payer_who_has_left_goes_on_paying_as_a_contact()
    {
        const string list = Header + "Zahler-Nr;Austritt;IBAN;Mandatsdatum\n1;Roth, Mia;Ring 1;1.2.2015;2\n"
            + "2;Roth, Anna;Ring 1;;;31.12.2020;DE02120300000000202051;1.1.2019";

        var first = await ImportAsync(list, CreateFields);

        Assert.Equal((0, 0, 2, 0), Counts(await ImportAsync(list)));
        Assert.Equal(["Roth, paid by Anna Roth: Mia Roth child"], await HouseholdsOfAsync(Club));
        Assert.Contains(Assert.Single(await ContactsAsync()), await Club.QueryAsync<Guid>("SELECT member_id FROM payments.mandate_links"));
        Assert.Equal(2, (await Club.SendAsync(new UndoImport(first.Id!.Value))).Removed);
        Assert.Empty(await ContactsAsync());
    }

    [Fact]
    public async Task An_update_widens_a_household_and_its_undo_narrows_it_again()
    {
        await ImportAsync(Roths("Familien-Nr", "1", "1", ""), CreateFields);

        var second = await ImportAsync(Roths("Familien-Nr", "1", "1", "1") + "4;Roth, Ben;Ring 1;1.2.2020;1", Update);

        Assert.Equal((1, 1, 2, 0), Counts(second));
        Assert.Equal(
            ["Roth, paid by Anna Roth: Anna Roth adult, Ben Roth child, Karl Roth adult, Mia Roth child"], await HouseholdsOfAsync(Club));
        await Club.SendAsync(new UndoImport(second.Id!.Value));
        Assert.Equal([AnnaAndMia], await HouseholdsOfAsync(Club));
    }

    [Fact]
    public async Task An_undo_keeps_the_payer_of_a_member_who_stays()
    {
        var import = await ImportAsync(Roths("Familie", "x", "x", ""), CreateFields);
        await Club.SendAsync(new UpdateMember((await RecordsOfAsync(Club))[0].Id, new() { City = "Kiel" }));

        var undone = await Club.SendAsync(new UndoImport(import.Id!.Value));

        Assert.Equal(["Mia Roth (1): Edited or paid since the import.", "Anna Roth (2): Pays for someone who stays."], undone.LeftAlone);
        Assert.Equal([AnnaAndMia], await HouseholdsOfAsync(Club));
    }

    internal static async Task<List<string>> HouseholdsOfAsync(TestClub club) =>
    [
        .. (await club.SendAsync(new ListHouseholds(new(1)))).Items.Select(household =>
            $"{household.Name}, paid by {household.Payer.Name}: "
            + string.Join(", ", household.Members.Select(member => $"{member.Person.Name} {member.Role.WireName()}").Order())).Order(),
    ];

    private static string Roths(string column, string mia, string anna, string karl) =>
        $"{Header}{column}\n1;Roth, Mia;Ring 1;1.2.2015;{mia}\n2;Roth, Anna;Ring 1;1.2.1985;{anna}\n3;Roth, Karl;Weg 2;1.2.1950;{karl}\n";

    private Task<List<Guid>> ContactsAsync() => Club.QueryAsync<Guid>("SELECT id FROM membership.contacts");
}
