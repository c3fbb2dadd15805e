using Mila.Browser.Tests.Support;
using Mila.Membership.Joining.Application;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Domain;

namespace Mila.Browser.Tests;

public sealed class FamilyTests : BrowserTest
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_household_is_put_together_by_searching(bool withScripts)
    {
        await Club.AddMemberAsync("Ilka Brandhoff");
        await Club.AddMemberAsync("Mia Roth");
        var page = await SignInAsync(withScripts: withScripts);
        await page.GotoAsync("/households/new");

        foreach (var (typed, name) in new[] { ("ilka", "Ilka Brandhoff"), ("roth", "Mia Roth") })
        {
            await page.Field("Find a member or a contact").FillAsync(typed);
            if (!withScripts)
            {
                await page.Keyboard.PressAsync("Enter");
            }

            await page.GetByRole(AriaRole.Button, new() { NameRegex = new($"^Add ?: {name}") }).ClickAsync();
            await Expect(page.GetByRole(AriaRole.Combobox, new() { Name = name })).ToBeVisibleAsync();
            await Expect(page.Field("Find a member or a contact")).ToBeFocusedAsync();
        }

        await page.Button("Save").ClickAsync();

        await Expect(page.Locator("h1")).ToHaveTextAsync("Brandhoff");
        Assert.Equal(2, Assert.Single((await Club.SendAsync(new ListHouseholds(new()))).Items).Members.Count);
    }

    [Fact]
    public async Task A_family_sees_its_cost_as_it_chooses_and_is_admitted_together()
    {
        await OfferEverythingAsync();
        var page = await OpenWindowAsync("de-DE");
        await page.GotoAsync("/join");
        await page.Locator("#first_name").FillAsync("Jule");
        await page.Locator("#last_name").FillAsync("Wiesner");
        await page.Locator("#email").FillAsync("jule@example.org");
        await page.Field("Selbst gewählter höherer Betrag").FillAsync("40,5");
        await page.Button("Familienmitglied hinzufügen").ClickAsync();
        var child = page.Locator("#relative-1");
        await child.GetByLabel("Vorname").FillAsync("Mia");
        await child.GetByLabel("Geburtsdatum").FillAsync("2015-03-01");

        await child.GetByLabel("Handball", new() { Exact = true }).CheckAsync();

        await Expect(page.Locator("#costs tfoot")).ToContainTextAsync("125,50");
        await page.InspectAsync("join-family");
        await page.Locator("#consent").CheckAsync();
        await child.GetByLabel("Vorname").PressAsync("Enter");
        await page.WaitForURLAsync("**/join?sent");
        var token = (await Club.MailToAsync("jule@example.org"))[^1].Link.Query.Split('=')[1];
        await Club.SendAsync(new ConfirmJoinRequest(token), Actor.Anonymous);

        var office = await SignInAsync(locale: "de-DE");
        await office.GotoAsync("/settings/join-form");
        await Expect(office.Field("Familien können gemeinsam beitreten")).ToBeVisibleAsync();
        await office.GotoAsync("/join-requests");
        await office.Link("Jule Wiesner").ClickAsync();
        await Expect(office.Locator("#costs tfoot")).ToContainTextAsync("125,50");
        await Expect(office.Field("Selbst gewählter höherer Betrag").First).ToHaveValueAsync("40,50");
        await office.InspectAsync("join-requests-family");
        await Club.SetAsync("members.email_policy", "optional_shared");
        await office.Button("Aufnehmen und Haushalt bilden").ClickAsync();
        await Expect(office.Link("Mia Wiesner").First).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_club_with_one_fee_meets_households_only_behind_More()
    {
        await Club.AddFeeTypeAsync();
        var member = await Club.AddMemberAsync("Ilka Brandhoff", "2025-01-01");
        var page = await SignInAsync();

        foreach (var url in new[] { "/", "/groups", "/fee-types/new", "/settings/fees", "/settings/join-form", $"/members/{member}" })
        {
            await page.GotoAsync(url);
            Assert.DoesNotMatch("(?i)household|rhythm", await page.Locator("body").InnerTextAsync());
        }

        await page.GetByText("More", new() { Exact = true }).ClickAsync();
        await page.Link("Form a household").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Combobox, new() { Name = "Ilka Brandhoff" })).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Long_names_keep_to_a_phones_width()
    {
        const string Name = "Dachdeckermeisterbetriebsgesellschaftsverwaltung";
        var child = await Club.AddMemberAsync($"Mia {Name}");
        var household = await Club.AddHouseholdAsync(await Club.AddContactAsync($"Oma {Name}"), [], [child], Name);
        var page = await SignInAsync();

        foreach (var url in new[] { "/contacts", "/households", $"/households/{household}", $"/households/{household}/edit" })
        {
            await page.GotoAsync(url);
            Assert.Empty(await page.FindFaultsAsync("long-names", View.DarkPhone));
        }
    }

    [Fact]
    public async Task A_members_group_stands_beside_its_label()
    {
        var member = await Club.AddMemberAsync("Ilka Brandhoff");
        await Club.SendAsync(new ChangeGroupMembers(await Club.AddGroupAsync("Schwimmen"), [member], Belong: true));
        var page = await SignInAsync(locale: "de-DE");
        await page.GotoAsync($"/members/{member}");

        var label = await page.Locator(".facts dt", new() { HasText = "Gruppen" }).BoundingBoxAsync();
        var group = await page.Locator(".facts .pill", new() { HasText = "Schwimmen" }).BoundingBoxAsync();

        Assert.True(group!.X >= label!.X + label.Width);
    }

    private async Task OfferEverythingAsync()
    {
        await Club.EnableMailAsync();
        await Club.AddFieldAsync("Geburtsdatum", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        var handball = await Club.AddGroupAsync("Handball");
        var api = await Club.ApiAsync();
        var main = await api.CallAsync(
            "POST fee-types", """{"name": "Grundbeitrag", "amount": "36.00", "interval": "yearly", "own_amount": true}""");
        await api.CallAsync(
            "POST fee-types", $$"""{"name": "Handball", "amount": "49.00", "interval": "yearly", "group_id": "{{handball}}"}""");
        await Club.SetAsync("join.enabled", "true");
        await Club.SetAsync("join.family", "true");
        await Club.SetAsync("join.groups", $"{handball}");
        await Club.SetAsync("fees.offered_types", main["id"]);
        await Club.SetAsync("fees.rhythms", "monthly,quarterly");
    }
}
