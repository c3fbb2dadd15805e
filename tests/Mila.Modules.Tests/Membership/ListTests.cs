using Mila.Membership.Contracts;
using Mila.Membership.Listing.Application;
using Mila.Membership.Listing.Application.Selections;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using static Mila.Testing.TestMembers;

namespace Mila.Modules.Tests.Membership;

public sealed class ListTests : ClubTest
{
    [Fact]
    public async Task Names_sort_as_a_German_reader_expects_with_empty_ones_last_both_ways()
    {
        await Club.SendAsync(new CreateMember(new() { Email = "nameless@example.org" }));
        foreach (var name in new[] { "Zoe", "anna", "Ärne", "Bert", "Arno" })
        {
            await Club.AddMemberAsync(name);
        }

        Assert.Equal(["anna", "Ärne", "Arno", "Bert", "Zoe", "nameless@example.org"], await Club.NamesAsync());
        Assert.Equal(["Zoe", "Bert", "Arno", "Ärne", "anna", "nameless@example.org"], await Club.NamesAsync("sort_order=desc"));
    }

    [Theory]
    [InlineData("Integer", "-3", "9", "10")]
    [InlineData("Date", "1999-12-31", "2000-01-02", "2000-02-01")]
    [InlineData("String", "Äpfel", "birne", "Citrone")]
    public async Task A_custom_field_sorts_by_its_typed_value_with_empty_ones_last_both_ways(
        string type, string low, string middle, string high)
    {
        await Club.AddFieldAsync("X", Enum.Parse<FieldType>(type));
        await Club.AddMemberAsync("Empty");
        await Club.AddMemberAsync("High", more: With(("x", high)));
        await Club.AddMemberAsync("Low", more: With(("x", low)));
        await Club.AddMemberAsync("Middle", more: With(("x", middle)));

        Assert.Equal(["Low", "Middle", "High", "Empty"], await Club.NamesAsync("sort_field=custom_field_x"));
        Assert.Equal(["High", "Middle", "Low", "Empty"], await Club.NamesAsync("sort_field=custom_field_x&sort_order=desc"));
    }

    [Fact]
    public async Task Every_column_sorts_both_ways_and_pages_never_repeat_or_lose_a_member()
    {
        await Club.AddFieldAsync("X", FieldType.Boolean);
        var ids = await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => Club.AddMemberAsync("Same Name", "2024-01-01")));

        foreach (var column in (await Club.SendAsync(new GetListColumns())).Where(column => column.Sort is not null))
        {
            foreach (var order in new[] { "asc", "desc" })
            {
                var pages = await Task.WhenAll(Enumerable.Range(1, 2).Select(page =>
                    Club.SendAsync(new ListMembers(Parameters($"sort_field={column.Key}&sort_order={order}&page_size=3&page={page}")))));
                Assert.Equal(ids.Order(), pages.SelectMany(page => page.Items).Select(member => member.Id).Order());
            }
        }
    }

    [Theory]
    [InlineData("city", "asc", "ABCXYZ")]
    [InlineData("city", "desc", "CBAXYZ")]
    [InlineData("custom_field_x", "asc", "ABCXYZ")]
    [InlineData("custom_field_x", "desc", "CBAXYZ")]
    public async Task Pages_of_any_size_run_on_from_those_with_a_value_to_those_without(string field, string order, string names)
    {
        await Club.AddFieldAsync("X");
        foreach (var name in "ZBXACY".Select(letter => $"{letter}"))
        {
            await Club.AddMemberAsync(name, more: "ABC".Contains(name) ? With(("x", name)) with { City = name } : null);
        }

        for (var size = 1; size <= 4; size++)
        {
            var pages = await Task.WhenAll(Enumerable.Range(1, 7).Select(page =>
                Club.SendAsync(new ListMembers(Parameters($"sort_field={field}&sort_order={order}&page_size={size}&page={page}")))));

            Assert.Equal(names, string.Concat(pages.SelectMany(page => page.Items).Select(member => member.Data.FirstName)));
            Assert.All(pages, page => Assert.Equal(6, page.Total));
        }
    }

    [Fact]
    public async Task Filters_narrow_by_group_dates_and_each_type_of_custom_field()
    {
        await Club.AddFieldAsync("Key", FieldType.Boolean);
        await Club.AddFieldAsync("Height", FieldType.Integer);
        await Club.AddFieldAsync("Shirt", FieldType.Choice, new() { Choices = ["S", "M"] });
        await Club.AddFieldAsync("Job");
        var board = await Club.AddGroupAsync("Vorstand");
        await Club.AddMemberAsync(
            "A",
            "2020-01-01",
            more: With(("key", "true"), ("height", "9"), ("shirt", "s"), ("job", "Ärztin 50%")) with
            {
                GroupIds = [board],
            });
        await Club.AddMemberAsync(
            "B", "2022-01-01", "2023-05-01", With(("key", "false"), ("height", "10"), ("shirt", "M"), ("job", "Koch")));
        await Club.AddMemberAsync("C");
        (string Filter, string Names)[] cases =
        [
            ("group=vorstand", "A"),
            ($"group={board}", "A"),
            ("join_from=2022-01-01", "B"),
            ("join_to=31.12.2021", "A"),
            ("exit_from=2023-01-01&exit_to=2023-05-01", "B"),
            ("custom_field_key=yes", "A"),
            ("custom_field_key=false", "B"),
            ("custom_field_key=all", "ABC"),
            ("custom_field_height_from=10", "B"),
            ("custom_field_height_to=9", "A"),
            ("custom_field_shirt=S", "A"),
            ("custom_field_job=ärzt", "A"),
            ("custom_field_job=%", "A"),
            ("status=all", "ABC"),
        ];

        foreach (var (filter, names) in cases)
        {
            Assert.Equal((filter, names), (filter, string.Concat(await Club.NamesAsync(filter))));
        }
    }

    [Fact]
    public async Task Programs_are_told_what_is_wrong_with_a_parameter_and_the_page_falls_back_in_order_and_paging()
    {
        await Club.AddMemberAsync();
        var wrong = Parameters(
            "sort_field=shoe&sort_order=up&status=gone&page=0&page_size=1001&join_from=soon&group=none&custom_field_x=1");

        Assert.Equal(wrong.Keys, (await Club.TryAsync(new ListMembers(wrong))).Errors.Select(error => error.Field));
        Assert.Single((await Club.SendAsync(new ShowMemberList(Parameters("sort_field=shoe&sort_order=up&page=0")))).Rows.Items);
        Assert.Single((await Club.SendAsync(new ShowMemberList(Parameters("page=2147483647")))).Rows.Items);
        var past = await Club.SendAsync(new ListMembers(Parameters("page=7")));
        Assert.Equal((1, 0), (past.Total, past.Items.Count));
    }

    [Theory]
    [InlineData("group=gone")]
    [InlineData("custom_field_gone=true")]
    [InlineData("fee_type=0198a7c2-0000-7000-8000-000000000000")]
    [InlineData("join_from=soon")]
    public async Task A_filter_that_cannot_be_followed_lists_selects_and_saves_nobody(string query)
    {
        await Club.AddMemberAsync();

        var list = await Club.SendAsync(new ShowMemberList(Parameters(query)));

        Assert.Equal((0, 1), (list.Rows.Total, list.LostFilters.Count));
        Assert.Equal(ListView.FilterIsLost, await Club.RefusalAsync(new SelectMembers(Parameters(query), null)));
        Assert.Equal(ListView.FilterIsLost, await Club.RefusalAsync(new SaveView("Mine", Parameters(query))));
    }

    [Fact]
    public async Task Without_scripts_the_way_back_is_the_list_from_which_that_member_was_opened()
    {
        var (anna, bert) = (await Club.AddMemberAsync("Anna"), await Club.AddMemberAsync("Bert"));
        using var client = await Club.SignedInClientAsync("Vorstand");
        foreach (var (id, list) in new[] { (anna, "/members?query=anna"), (bert, "/members?query=bert") })
        {
            client.DefaultRequestHeaders.Referrer = new(client.BaseAddress!, list);
            await client.GetStringAsync($"/members/{id}");
        }

        client.DefaultRequestHeaders.Referrer = null;

        Assert.Contains("href=\"/members?query=anna\"", await client.GetStringAsync($"/members/{anna}"));
    }

    [Fact]
    public async Task More_ticks_than_a_page_holds_are_taken()
    {
        var id = await Club.AddMemberAsync();
        using var client = await Club.SignedInClientAsync("Vorstand");
        var ticks = Enumerable.Range(0, 1500).Select(_ => Guid.NewGuid()).Append(id).Select(each => ("ids", $"{each}"));

        var answer = await client.SubmitAsync("/members?handler=Select", [("next", "/members/export"), .. ticks]);

        Assert.StartsWith("/members/export?selection=", $"{answer.Headers.Location}");
    }

    [Fact]
    public async Task Columns_come_from_the_address_then_the_user_then_the_club()
    {
        var (user, other) = (TestClub.ActorWith(PermissionSet.ReadOnly), TestClub.ActorWith(PermissionSet.ReadOnly));
        await Club.AddFieldAsync("Shown");
        await Club.AddFieldAsync("Hidden", more: new() { ShowInOverview = false });
        await Club.SetAsync("members.member_field_visibility", "last_name,city");
        await Club.SendAsync(new ChooseColumns(["email", "nonsense"]), user);

        Assert.Equal(["last_name", "city", "custom_field_shown"], await ColumnsAsync("", other));
        Assert.Equal(["email"], await ColumnsAsync("", user));
        Assert.Equal(["street"], await ColumnsAsync("columns=street", user));
        Assert.Equal(
            "/members?status=active&columns=email", await Club.SendAsync(new SaveView("Mine", Parameters("status=active&page=2")), user));
        Assert.Empty((await Club.SendAsync(new ShowMemberList(Parameters("")), other)).SavedViews);

        async Task<IEnumerable<string>> ColumnsAsync(string query, Actor actor) =>
            (await Club.SendAsync(new ShowMemberList(Parameters(query)), actor)).Shown.Select(column => column.Key);
    }

    [Fact]
    public async Task Only_ticked_members_within_the_search_are_selected_and_only_for_whoever_ticked_them()
    {
        var user = TestClub.ActorWith(PermissionSet.NormalUser);
        Guid[] ids =
        [
            await Club.AddMemberAsync("Zoe Roth"),
            await Club.AddMemberAsync("Anna Roth"),
            await Club.AddMemberAsync("Bert Roth"),
            await Club.AddMemberAsync("Timo Lange"),
        ];

        var ticked = await Club.SendAsync(new SelectMembers(Parameters("query=roth"), [ids[0], ids[1], ids[3]]), user);

        Assert.Equal([ids[1], ids[0]], (await Club.SendAsync(new GetSelection(ticked), user)).MemberIds);
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new GetSelection(ticked), TestClub.ActorWith(PermissionSet.Admin))).Kind);
        Assert.Equal("nothing_selected", (await Club.RefusalAsync(new SelectMembers(Parameters(""), []), user)).Code);
    }

    [Fact]
    public async Task Addresses_are_listed_once_with_names_that_stay_text_and_a_link_only_while_it_is_short()
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        Guid[] ids =
        [
            await Club.AddMemberAsync("Ben \"Q\"", more: new() { Email = "q+a@example.org" }),
            await Club.AddMemberAsync("Mia Q", more: new() { Email = "Q+a@example.org" }),
            await Club.SendAsync(new CreateMember(new() { FirstName = "Oma" })),
        ];

        var addresses = await Club.SendAsync(new GetAddresses(ids));

        Assert.Equal(
            ("\"Ben \\\"Q\\\"\" <q+a@example.org>", "mailto:?bcc=q%2Ba@example.org", 1),
            (addresses.Text, addresses.MailtoLink, addresses.WithoutAddress));
        Assert.Null(new AddressList([.. Enumerable.Repeat(addresses.Recipients[0], 200)], 0).MailtoLink);
    }
}
