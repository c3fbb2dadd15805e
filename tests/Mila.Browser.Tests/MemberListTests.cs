using System.Text.RegularExpressions;
using Mila.Browser.Tests.Support;
using Mila.Membership.Register.Domain;
using static Mila.Testing.TestMembers;

namespace Mila.Browser.Tests;

public sealed class MemberListTests : BrowserTest
{
    private static ILocator Names(IPage page) => page.Locator("a.row-link");

    private static ILocator Menu(IPage page, string name) => page.Locator("summary.btn", new() { HasText = name });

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
        await Expect(page.Locator("th[aria-sort=descending] a")).ToHaveTextAsync("Height");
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
        await PressAsync(page, "Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "Tab");
        await Expect(page.Button("Apply filters")).ToBeFocusedAsync();
        await PressAsync(page, "Enter");
        await Expect(Names(page)).ToHaveTextAsync(["Anna"]);

        await Menu(page, "Columns").FocusAsync();
        await PressAsync(page, "Enter", "Tab", "Tab", "Tab", "Tab", "Tab", "Space", "Enter");
        await Expect(page.Link("Street")).ToBeVisibleAsync();
        await page.Link("No. Member number").PressAsync("Enter");
        await Expect(page.Locator("th[aria-sort=ascending] a")).ToContainTextAsync("Member number");
        await Expect(page.Link("No. Member number")).ToBeFocusedAsync();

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
    public async Task Ticks_last_through_paging_and_sorting_and_end_aloud_with_another_search()
    {
        var page = await SignInAsync();
        var count = page.Locator("#selected-count");
        await page.GotoAsync("/members?page_size=1");

        await page.Field("Select Anna Müller").CheckAsync();
        await page.Link("Next page").ClickAsync();
        await page.Field("Select Bert Müller").CheckAsync();
        await page.Link("First name").ClickAsync();
        await Expect(count).ToHaveTextAsync("2 selected, 2 of them not on this page");
        await page.InspectAsync("members-ticks");
        await page.Button("E-mail addresses").ClickAsync();
        await Expect(page.Locator("main")).ToContainTextAsync("2 addresses");

        await page.Locator(".back-link").ClickAsync();
        await page.Field("Select all 3").CheckAsync();
        await page.Link("Next page").ClickAsync();
        await Expect(count).ToHaveTextAsync("3 selected, 2 of them not on this page");
        await page.Button("Clear the selection").ClickAsync();
        await page.Field("Select Bert Müller").CheckAsync();
        await page.Field("Search members").FillAsync("cem");
        await Expect(count).ToContainTextAsync("The selection (1) was cleared");
        await Expect(page.Button("E-mail addresses")).ToBeDisabledAsync();
    }

    [Fact]
    public async Task Each_tab_finds_back_to_its_own_list_even_from_the_same_member()
    {
        var first = await SignInAsync();
        var second = await first.Context.NewPageAsync();
        await first.GotoAsync("/members?query=anna");
        await first.Link("Edit Anna Müller").ClickAsync();
        await second.GotoAsync("/members?status=active");
        await second.Link("Anna").ClickAsync();

        await first.Button("Save").ClickAsync();
        await first.Link("Members").And(first.Locator(".back-link")).ClickAsync();

        await Expect(first).ToHaveURLAsync("/members?query=anna");
    }

    [Fact]
    public async Task The_notice_of_a_failed_search_goes_with_the_next_answer()
    {
        var page = await SignInAsync();
        await page.GotoAsync("/members");

        await page.Context.SetOfflineAsync(true);
        await page.Field("Search members").FillAsync("anna");
        await Expect(page.Locator("#notices")).ToContainTextAsync("Mila did not answer");
        await page.Context.SetOfflineAsync(false);
        await page.Field("Search members").FillAsync("cem");

        await Expect(Names(page)).ToHaveTextAsync(["Cem"]);
        await Expect(page.Locator("#notices")).ToBeEmptyAsync();
        ConsoleErrors.Clear();
    }

    [Fact]
    public async Task A_new_clubs_list_fits_a_laptop_in_German_and_is_sorted_from_a_menu_on_a_phone()
    {
        await Club.AddFeeTypeAsync();
        await Club.AddMemberAsync("Maximiliane Schulze-Hoffmeister", "2020-01-01", more: new()
        {
            Email = "maximiliane.schulze-hoffmeister@beispielverein.example",
            GroupIds = [await Club.AddGroupAsync("Leichtathletik"), await Club.AddGroupAsync("Seniorengymnastik")],
        });
        var page = await SignInAsync(locale: "de-DE");
        await page.GotoAsync("/members");
        await page.InspectAsync("members-new-club");

        await Expect(page.Locator("thead")).ToContainTextAsync(new Regex("Mitgliedsnummer.*Gruppen", RegexOptions.Singleline));
        Assert.Equal(0, await page.Locator(".table-responsive").EvaluateAsync<int>("box => box.scrollWidth - box.clientWidth"));

        await page.SetViewportSizeAsync(360, 800);
        await Menu(page, "Sortiert: Vorname").ClickAsync();
        await page.Link("Reihenfolge umkehren").ClickAsync();
        await Expect(Names(page).First).ToHaveTextAsync("Maximiliane");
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
