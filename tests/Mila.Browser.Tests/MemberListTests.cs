using Mila.Browser.Tests.Support;
using Mila.Membership.Register.Domain;
using static Mila.Testing.TestMembers;

namespace Mila.Browser.Tests;

public sealed class MemberListTests : BrowserTest
{
    private static ILocator Names(IPage page) => page.Locator("a.row-link");

    private static ILocator Menu(IPage page, string name) => page.Locator("summary", new() { HasText = name });

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.AddFieldAsync("Height", FieldType.Integer);
        await Club.AddGroupAsync("Board");
        await Club.AddMemberAsync(
            "Anna Müller",
            "2020-01-01",
            more: With(("height", "10")) with
            {
                Email = "anna@example.org",
                Street = "Ring",
            });
        await Club.AddMemberAsync("Bert Müller", "2020-01-01", "2021-01-01", With(("height", "9")) with { Email = "bert@example.org" });
        await Club.AddMemberAsync("Cem Yılmaz", "2020-01-01");
    }

    [Fact]
    public async Task By_mouse_search_sort_filter_and_columns_are_in_the_address_and_survive_a_visit_to_a_member()
    {
        var page = await SignInAsync();
        await page.GotoAsync("/members");

        await page.Field("Search members").PressSequentiallyAsync("Mueler");
        await Expect(Names(page)).ToHaveTextAsync(["Anna", "Bert"]);
        await page.Link("Height").ClickAsync();
        await Expect(Names(page)).ToHaveTextAsync(["Bert", "Anna"]);
        await page.Link("Height").ClickAsync();
        await Expect(page.Locator("th[aria-sort=descending]")).ToHaveTextAsync("Height");
        await Menu(page, "Filter").ClickAsync();
        await page.Field("Status").SelectOptionAsync("active");
        await page.InspectAsync("members-filter");
        await page.Button("Apply filters").ClickAsync();
        await Expect(Names(page)).ToHaveTextAsync(["Anna"]);
        await Menu(page, "Columns").ClickAsync();
        await page.Field("Street").CheckAsync();
        await page.Button("Show these columns").ClickAsync();

        await page.GetByRole(AriaRole.Cell, new() { Name = "Ring" }).ClickAsync();
        await page.Locator(".back-link").ClickAsync();
        await Expect(page).ToHaveURLAsync("/members?query=Mueler&status=active&sort_field=custom_field_height&sort_order=desc");

        await Menu(page, "Views").ClickAsync();
        await page.Field("Name for this view").FillAsync("Tall Müllers");
        await page.Button("Save view").ClickAsync();
        await page.GetByRole(AriaRole.Link, new() { Name = "Status: Active" }).ClickAsync();
        await Expect(Names(page)).ToHaveTextAsync(["Anna", "Bert"]);
        await Menu(page, "Views").ClickAsync();
        await page.Link("Tall Müllers").ClickAsync();
        await Expect(Names(page)).ToHaveTextAsync(["Anna"]);
    }

    [Fact]
    public async Task By_keyboard_the_list_is_searched_sorted_filtered_and_selected()
    {
        var page = await SignInAsync();
        await page.GotoAsync("/members");

        await page.Field("Search members").PressSequentiallyAsync("müller");
        await Expect(Names(page)).ToHaveCountAsync(2);
        await PressAsync(page, "Tab", "Enter", "Escape", "Enter", "Tab", "ArrowDown");
        await page.Button("Apply filters").PressAsync("Enter");
        await Expect(Names(page)).ToHaveTextAsync(["Anna"]);

        await Menu(page, "Columns").FocusAsync();
        await PressAsync(page, "Enter", "Tab", "Space", "Enter");
        await page.Link("Member number").PressAsync("Enter");
        await Expect(page.Locator("th[aria-sort=ascending] a")).ToHaveTextAsync("Member number");
        await Expect(page.Link("Member number")).ToBeFocusedAsync();

        await page.Field("Select this page").PressAsync("Space");
        await page.Button("Group").PressAsync("Enter");
        await page.Button("Add to the group").PressAsync("Enter");
        await page.Button("Save").PressAsync("Enter");
        await Expect(page.Locator("#notices")).ToContainTextAsync("1 member more in the group");
        Assert.Equal(["Anna Müller"], await Club.NamesAsync("group=board"));
    }

    [Fact]
    public async Task Actions_wait_for_a_selection_and_then_copy_addresses_or_set_an_exit()
    {
        var page = await SignInAsync();
        await page.GotoAsync("/members?query=müller&page_size=1");
        await Expect(page.Button("E-mail addresses")).ToBeDisabledAsync();

        await page.Field("Select all 2").CheckAsync();
        await page.Button("E-mail addresses").ClickAsync();
        await page.Button("Copy").ClickAsync();
        await Expect(page.GetByText("Copied")).ToBeVisibleAsync();
        Assert.Equal(
            "\"Anna Müller\" <anna@example.org>, \"Bert Müller\" <bert@example.org>",
            await page.EvaluateAsync<string>("navigator.clipboard.readText()"));
        await page.InspectAsync("members-addresses");

        await page.Locator(".back-link").ClickAsync();
        await page.Field("Select Anna Müller").CheckAsync();
        await page.Button("Exit date").ClickAsync();
        await page.Button("Continue").ClickAsync();
        await Expect(page.Locator(".note")).ToContainTextAsync("1 member with a new exit date");
        Assert.Empty(await Club.NamesAsync("exit_from=2025-01-01"));
        await page.Button("Set an exit date").ClickAsync();
        await Expect(page.Locator("#notices")).ToContainTextAsync("Saved");
        Assert.Equal(["Anna Müller"], await Club.NamesAsync("exit_from=2025-12-31"));
    }

    [Fact]
    public async Task Without_scripts_the_list_is_searched_and_exported()
    {
        var page = await SignInAsync(withScripts: false);
        await page.GotoAsync("/members");

        await page.Field("Search members").FillAsync("yilmaz");
        await page.Button("Search").ClickAsync();
        await page.Field("Select Cem Yılmaz").CheckAsync();
        await page.Button("Export").And(page.Locator("button")).ClickAsync();
        var download = await page.RunAndWaitForDownloadAsync(() => page.Link("Table as text (CSV)").ClickAsync());

        Assert.Contains("Cem;Yılmaz", (await File.ReadAllLinesAsync(await download.PathAsync())).Skip(1).Single());
    }

    private static async Task PressAsync(IPage page, params string[] keys)
    {
        foreach (var key in keys)
        {
            await page.Keyboard.PressAsync(key);
        }
    }
}
