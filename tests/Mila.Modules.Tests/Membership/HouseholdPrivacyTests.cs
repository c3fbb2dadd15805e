using System.Net;
using System.Text;
using Mila.Membership.Contracts;
using Mila.Membership.Linking.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Households;

namespace Mila.Modules.Tests.Membership;

public sealed class HouseholdPrivacyTests : ClubTest
{
    private Guid _mother;
    private Guid _father;
    private Guid _child;
    private Guid _household;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.AddFeeTypeAsync();
        await Club.OpenBankAccountAsync();
        _mother = await Club.AddMemberAsync("Ilka Brandhoff", "2025-01-01");
        _father = await Club.AddMemberAsync("Jan Roth", "2025-01-01");
        _child = await Club.AddPayerAsync("Mia Roth");
        _household = await Club.AddHouseholdAsync(_mother, [_mother, _father], [_child], "Familie Brandhoff");
    }

    [Theory]
    [InlineData("GET members/{0}", HttpStatusCode.OK)]
    [InlineData("GET members/{0}/cycles", HttpStatusCode.OK)]
    [InlineData("GET members/{0}/mandate", HttpStatusCode.NotFound)]
    [InlineData("GET members/{1}", HttpStatusCode.NotFound)]
    [InlineData("GET households", HttpStatusCode.Forbidden)]
    public async Task An_adult_reaches_the_children_but_no_mandate_and_no_other_adult(string call, HttpStatusCode status)
    {
        await LinkAsync(_father);

        var answer = await (await Club.ApiAsync("Mitglied")).CallAsync(string.Format(null, call, _child, _mother));

        Assert.Equal(status, answer.Status);
    }

    [Fact]
    public async Task An_adult_changes_of_a_child_what_they_may_change_of_themselves()
    {
        await LinkAsync(_father);
        var api = await Club.ApiAsync("Mitglied");

        Assert.Equal("Kiel", (await api.CallAsync($"PATCH members/{_child}", """{"city": "Kiel"}"""))["city"]);
        Assert.Equal(HttpStatusCode.Forbidden, (await api.CallAsync($"PATCH members/{_child}", """{"exit_date": "2025-12-31"}""")).Status);
    }

    [Fact]
    public async Task The_own_page_leads_to_a_childs_page_and_neither_it_nor_the_export_shows_the_iban()
    {
        await LinkAsync(_father);
        var browser = await Club.SignedInClientAsync("Mitglied");
        Assert.Equal($"/members/{_father}", (await browser.GetAsync("/")).Headers.Location!.OriginalString);
        Assert.Contains($"/members/{_child}", await browser.GetStringAsync($"/members/{_father}"));

        string[] urls = [$"/members/{_child}", $"/members/{_child}?tab=payment", "/members", "/members/export?format=csv&everything=true"];
        foreach (var url in urls)
        {
            var text = await browser.GetStringAsync(url);
            Assert.Contains("Mia", text);
            Assert.DoesNotMatch(@"DE89|\*3000", text);
        }
    }

    [Fact]
    public async Task A_child_and_an_adult_of_a_dissolved_household_see_only_themselves()
    {
        var (child, father) = (await Club.SelfAsync(_child), await Club.SelfAsync(_father));
        Assert.Equal(["Mia Roth"], await Club.NamesAsync(actor: child));
        Assert.Equal(["Jan Roth", "Mia Roth"], await Club.SearchAsync("roth", father));

        await Club.SendAsync(new DissolveHousehold(_household));

        Assert.Equal(["Jan Roth"], await Club.NamesAsync(actor: father));
    }

    [Fact]
    public async Task An_erased_payer_leaves_the_household_and_its_name_and_another_is_asked_for()
    {
        await Club.SendAsync(new ErasePersonalData(_mother));

        var household = await Club.SendAsync(new GetHousehold(_household));
        Assert.Equal(("Jan Roth", 2, true), (household.Name, household.Members.Count, household.NeedsPayer));
        Assert.Empty(await Club.QueryAsync<string>("SELECT english FROM audit.entries WHERE english_changes LIKE '%Ilka%'"));
    }

    [Fact]
    public async Task Erasing_the_only_member_dissolves_the_household()
    {
        var single = await Club.AddMemberAsync("Udo Sand");
        var id = await Club.AddHouseholdAsync(single, [single], [], "Sand");

        await Club.SendAsync(new ErasePersonalData(single));

        Assert.Equal("not_found", (await Club.RefusalAsync(new GetHousehold(id))).Code);
    }

    [Fact]
    public async Task A_contact_is_exported_and_erased_once()
    {
        var contact = await Club.AddContactAsync("Hanna Lore", "hanna@example.org");
        await Club.SendAsync(new SaveHousehold(_household, new(PayerId: contact)));
        var export = Encoding.UTF8.GetString(await (await Club.SendAsync(new ExportContactData(contact, AsJson: true))).BytesAsync());
        Assert.All(["hanna@example.org", "Familie Brandhoff", "Household changed"], text => Assert.Contains(text, export));

        await Club.SendAsync(new EraseContact(contact));

        Assert.Equal("Anonym", (await Club.SendAsync(new GetAddressees([contact])))[0].Name);
        Assert.Single((await Club.SendAsync(new ListHouseholds(new()) { NeedingPayer = true })).Items);
        Assert.Empty(await Club.QueryAsync<string>("SELECT english FROM audit.entries WHERE english_changes ILIKE '%hanna%'"));
        Assert.Equal("erased", (await Club.RefusalAsync(new EraseContact(contact))).Code);
        Assert.Equal("erased", (await Club.RefusalAsync(new SaveContact(contact, new() { City = "Kiel" }))).Code);
    }

    private async Task LinkAsync(Guid member) =>
        await Club.SendAsync(new LinkMember((await Club.UserAsync("Mitglied")).UserId!.Value, member));
}
