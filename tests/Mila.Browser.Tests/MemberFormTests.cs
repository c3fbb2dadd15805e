using Mila.Browser.Tests.Support;
using Mila.Membership.Register.Application.Members;

namespace Mila.Browser.Tests;

public sealed class MemberFormTests : BrowserTest
{
    [Fact]
    public async Task The_form_warns_of_a_namesake_and_shows_an_error_at_its_field_with_all_that_was_typed()
    {
        await Club.AddMemberAsync("Anna Müller");
        var page = await SignInAsync("Kassenwart");
        await page.GotoAsync("/members/new");

        await page.Field("First name").FillAsync("Anna");
        await page.Field("Last name").FillAsync("Mueller");
        await page.Field("E-mail").FillAsync("anna@example.org");
        await page.Field("Postal code").FillAsync("1067");
        await page.Field("Notes").FillAsync("<b>bold</b>");
        await page.Button("Create member").ClickAsync();
        await Expect(page.Link("Anna Müller")).ToBeVisibleAsync();
        await page.Button("Create anyway").ClickAsync();

        await Expect(page.Field("Postal code")).ToBeFocusedAsync();
        await Expect(page.Locator("#postal_code-error")).ToContainTextAsync("five digits");
        await page.InspectAsync("member-form-error");
        await page.Field("Postal code").FillAsync("01067");
        await page.Button("Create member").ClickAsync();
        await Expect(page.Locator(".facts")).ToContainTextAsync("<b>bold</b>");

        await page.Button("Delete").ClickAsync();
        await page.Button("Back").ClickAsync();
        await page.Button("Delete").ClickAsync();
        Assert.Equal(2, (await Club.NamesAsync()).Length);
        await page.Button("Delete member").ClickAsync();
        await Expect(page.Locator("a.row-link")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task A_field_for_a_group_appears_with_its_section_when_the_group_is_ticked()
    {
        await Club.AddFieldAsync("Racket", more: new() { GroupId = await Club.AddGroupAsync("Tennis"), Section = "Equipment" });
        var page = await SignInAsync();
        await page.GotoAsync("/members/new");
        await Expect(page.GetByText("Equipment")).ToBeHiddenAsync();

        await page.Field("Tennis").CheckAsync();

        await Expect(page.Field("Racket")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task The_second_of_two_editors_sees_what_changed_and_loses_neither_change()
    {
        var id = await Club.AddMemberAsync(more: new() { City = "Bonn" });
        var page = await SignInAsync();
        await page.GotoAsync($"/members/{id}/edit");
        await Club.SendAsync(new UpdateMember(id, new() { City = "Köln" }));

        await page.Field("Street").FillAsync("Ring");
        await page.Button("Save").ClickAsync();

        await Expect(page.Locator(".note-warning li")).ToHaveTextAsync("City: Bonn → Köln");
        await page.Button("Save").ClickAsync();
        await Expect(page.Locator(".facts")).ToContainTextAsync("Ring Köln");
    }

    [Fact]
    public async Task A_choice_field_is_defined_filled_in_and_deleted_by_typing_its_slug()
    {
        var id = await Club.AddMemberAsync();
        var page = await SignInAsync();
        await page.GotoAsync("/custom-fields/new");
        await page.Field("Name").FillAsync("Größe");
        await page.Field("Type").SelectOptionAsync("Choice");
        await page.Field("Choices").FillAsync("S\nM");
        await page.Button("Save").ClickAsync();
        await Expect(page.Link("Größe")).ToBeVisibleAsync();

        await page.GotoAsync($"/members/{id}/edit");
        await page.Field("Größe").SelectOptionAsync("M");
        await page.Button("Save").ClickAsync();
        await Expect(page.Locator(".facts")).ToContainTextAsync("Größe M");

        await page.GotoAsync("/custom-fields");
        await page.Link("Größe").ClickAsync();
        await page.Link("Delete").ClickAsync();
        await Expect(page.Locator(".note")).ToContainTextAsync("1 member has a value");
        await page.Field("To confirm, type: groesse").FillAsync("groesse");
        await page.Button("Delete field and values").ClickAsync();
        await Expect(page.GetByText("No custom fields yet")).ToBeVisibleAsync();
    }
}
