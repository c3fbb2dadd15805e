using System.Net;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Membership.Contracts;
using Mila.Membership.Linking.Application;
using Mila.Membership.Register.Application.Members;
using Mila.Modules.Tests.Accounts;

namespace Mila.Modules.Tests.Membership;

public sealed class LinkingTests : AccountTest
{
    private const string Timo = "timo@example.org";

    private Actor _ilka = null!;
    private Guid _member;
    private Guid _other;

    private Guid UserId => _ilka.UserId!.Value;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _ilka = await Club.AddUserAsync(Ilka, "Mitglied");
        (_member, _other) = (await Club.AddMemberAsync(), await Club.AddMemberAsync("Timo Quandel", more: new() { Email = Timo }));
        await Club.SendAsync(new LinkMember(UserId, _member));
    }

    [Fact]
    public async Task The_member_takes_the_users_address_and_a_change_on_either_side_reaches_the_other()
    {
        var api = await Club.ApiAsync();
        Assert.Equal((Ilka, Ilka), await AddressesAsync());

        await api.CallAsync($"PATCH users/{UserId}", """{"email":"a@example.org"}""");
        Assert.Equal(("a@example.org", "a@example.org"), await AddressesAsync());
        await api.CallAsync($"PATCH members/{_member}", """{"email":"B@example.org"}""");
        Assert.Equal(("B@example.org", "B@example.org"), await AddressesAsync());
        Assert.Equal(4, (await Club.SendAsync(new GetMember(_member))).Version);
    }

    [Fact]
    public async Task An_address_that_the_other_side_cannot_take_changes_neither()
    {
        var admin = await Club.UserAsync("Admin");

        Assert.Equal("email_taken", (await Club.RefusalAsync(new ChangeUserEmail(UserId, Timo))).Code);
        Assert.Equal("taken", (await Club.RefusalAsync(new UpdateMember(_member, new() { Email = admin.Name }))).Code);
        await Club.SetAsync("members.email_policy", "optional_shared");
        Assert.Equal("required", (await Club.RefusalAsync(new UpdateMember(_member, new() { Email = null }))).Code);
        Assert.Equal((Ilka, Ilka), await AddressesAsync());
    }

    [Fact]
    public async Task Only_an_admin_changes_a_linked_members_address_at_once_and_the_user_after_confirming_it()
    {
        var (treasurer, own) = (await Club.ApiAsync("Kassenwart"), await BrowserAsync());
        own.DefaultRequestHeaders.Authorization = new("Bearer", (await Club.RunAsync("tokens", "add", Ilka)).Output.Trim());
        const string Change = """{"email":"new@example.org"}""";

        Assert.Equal("linked_address", (await treasurer.CallAsync($"PATCH members/{_member}", Change))["code"]);
        Assert.Equal(HttpStatusCode.Forbidden, (await treasurer.CallAsync($"PATCH users/{UserId}", Change)).Status);
        Assert.Equal(HttpStatusCode.OK, (await treasurer.CallAsync($"PATCH members/{_member}", """{"city":"Köln"}""")).Status);
        Assert.Equal(Ilka, (await own.CallAsync($"PATCH /api/v1/users/{UserId}", Change))["email"]);
        await (await BrowserAsync()).SubmitAsync((await Club.MailToAsync("new@example.org")).Single().Path);
        Assert.Equal(("new@example.org", "new@example.org"), await AddressesAsync());
    }

    [Fact]
    public async Task An_admins_import_changes_the_users_address_too()
    {
        var file = Club.WriteFile("list.csv", "member_number;email\n1;new@example.org"u8.ToArray());

        Assert.Equal(0, (await Club.RunAsync("members", "import", file, "--update")).ExitCode);
        Assert.Equal(("new@example.org", "new@example.org"), await AddressesAsync());
    }

    [Fact]
    public async Task Each_side_has_one_link_and_outlives_the_other()
    {
        var (api, second) = (await Club.ApiAsync(), (await Club.UserAsync("Vorstand")).UserId!.Value);

        Assert.Equal("member_linked", (await api.CallAsync($"PUT users/{second}/member", $$"""{"member_id":"{{_member}}"}"""))["code"]);
        Assert.Equal("user_linked", (await api.CallAsync($"PUT users/{UserId}/member", $$"""{"member_id":"{{_other}}"}"""))["code"]);
        await Club.SendAsync(new DeleteUser(UserId));
        await api.CallAsync($"PUT users/{second}/member", $$"""{"member_id":"{{_member}}"}""");
        Assert.Equal($"{_member}", (await api.CallAsync($"GET users/{second}/member"))["member_id"]);
        await Club.SendAsync(new DeleteMember(_member));
        Assert.Equal("""{"member_id":null}""", (await api.CallAsync($"GET users/{second}/member")).Body!.ToJsonString());
    }

    [Fact]
    public async Task The_picker_offers_unlinked_members_or_only_the_one_with_the_users_address()
    {
        await Club.AddMemberAsync("Greta Müller");

        Assert.Equal(["Greta Müller", "Timo Quandel"], await OfferedAsync(null, null));
        Assert.Equal(["Greta Müller"], await OfferedAsync("Müler", "x@example.org"));
        Assert.Equal(["Timo Quandel"], await OfferedAsync("Müller", "TIMO@example.org"));

        async Task<IEnumerable<string>> OfferedAsync(string? query, string? email) =>
            (await Club.SendAsync(new OfferMembers(query, email))).Members.Select(member => member.Name);
    }

    [Fact]
    public async Task Without_scripts_the_form_links_only_a_member_who_is_named_exactly_and_else_saves_nothing()
    {
        var admin = await Club.SignedInClientAsync();

        var refused = await admin.SubmitAsync("/users/new", ("Email", "t@example.org"), ("role", "Vorstand"), ("member", "Tim"));
        Assert.Contains("does not name exactly one", await TextAsync(refused));
        await admin.SubmitAsync("/users/new", ("Email", "Timo@example.org"), ("role", "Vorstand"), ("member", "2"));

        Assert.Equal(["Vorstand", "Timo Quandel"], (await Club.SendAsync(new ListUsers("quandel", new()))).Items.Single().Cells);
    }

    [Fact]
    public async Task An_invitation_creates_the_user_linked_and_leads_to_their_own_page()
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        Guid[] selection =
        [
            _member,
            _other,
            await Club.AddMemberAsync(more: new() { Email = null }),
            await Club.AddMemberAsync(more: new() { Email = "family@example.org" }),
            await Club.AddMemberAsync(more: new() { Email = "Family@example.org" }),
            await Club.AddMemberAsync(more: new() { Email = (await Club.UserAsync("Admin")).Name }),
        ];
        var browser = await BrowserAsync();

        Assert.Equal(
            new(Invited: 1, Linked: 1, WithoutAddress: 1, Sharing: 2, AddressInUse: 1), await Club.SendAsync(new InviteMembers(selection)));
        Club.Clock.Advance(TimeSpan.FromDays(6.9));
        await ChoosePasswordAsync(browser, (await Club.MailToAsync(Timo)).Single().Path);

        Assert.Equal($"/members/{_other}", Target(await browser.GetAsync("/")));
    }

    [Fact]
    public async Task An_invitation_ends_when_the_members_address_is_corrected()
    {
        await Club.SendAsync(new InviteMembers([_other]));
        await Club.SendAsync(new UpdateMember(_other, new() { Email = "right@example.org" }));

        var answer = await (await BrowserAsync()).GetAsync((await Club.MailToAsync(Timo)).Single().Path);

        Assert.Equal(HttpStatusCode.Conflict, answer.StatusCode);
    }

    [Fact]
    public async Task An_invitation_that_an_earlier_release_left_open_after_a_correction_makes_no_user()
    {
        await Club.SendAsync(new InviteMembers([_other]));
        await Club.QueryAsync<int>("UPDATE accounts.tickets SET email = 'mistyped@example.org'");

        Assert.Contains(
            "out of date", await TextAsync(await ChoosePasswordAsync(await BrowserAsync(), (await Club.MailToAsync(Timo)).Single().Path)));
        Assert.Null(await Club.SendAsync(new FindUser("mistyped@example.org")));
    }

    [Fact]
    public async Task A_member_learns_nothing_of_another_and_cannot_set_a_staff_field_by_posting_it()
    {
        var browser = await SignedInAsync();
        browser.DefaultRequestHeaders.Authorization = new("Bearer", (await Club.RunAsync("tokens", "add", Ilka)).Output.Trim());
        string[] places =
        [
            "/members", "/members?query=quan", "/members/unlinked", "/members/export?format=csv&everything=true",
            "/statistics", $"/members/{_other}",
            $"/members/{_other}/edit", "/api/v1/members", "/api/v1/members?query=quan", $"/api/v1/members/{_other}",
        ];

        foreach (var place in places)
        {
            Assert.DoesNotMatch($"Quandel|{Timo}", await TextAsync(await browser.GetAsync(place)));
        }

        Assert.Equal("1", (await browser.CallAsync("GET /api/v1/members"))["total"]);
        await browser.SubmitAsync(
            $"/members/{_member}/edit",
            ("Version", "2"),
            ("first_name", "Ilka"),
            ("member_number", "99"),
            ("notes", "mine"),
            ("email", Timo));
        var data = await Club.MemberAsync(_member);
        Assert.Equal(("1", null, Ilka), (data.MemberNumber, data.Notes, data.Email));
    }

    [Fact]
    public async Task Linking_asks_before_it_replaces_a_members_address_and_keeps_the_password_out_of_the_question()
    {
        const string Office = "office@example.org";
        var admin = await Club.SignedInClientAsync();
        (string, string)[] form = [("Email", Office), ("member", "2"), ("Password", OtherPassword), ("RepeatedPassword", OtherPassword)];

        var question = await admin.SubmitAsync("/users/new", form);
        await admin.SubmitAsync("/users/new", [.. form, ("confirmed", "no")]);

        Assert.Contains($"Timo Quandel has the e-mail address {Office} from now on, in place of {Timo}.", await TextAsync(question));
        Assert.DoesNotContain(OtherPassword, await TextAsync(question));
        Assert.Equal((Timo, null), ((await Club.MemberAsync(_other)).Email, await Club.SendAsync(new FindUser(Office))));

        await Club.SendAsync(new UpdateMember(_other, new() { Email = "newer@example.org" }));
        var again = await AgreeAsync(admin, question);
        Assert.Contains("in place of newer@example.org", await TextAsync(again));

        await AgreeAsync(admin, again);
        Assert.Equal(Office, (await Club.MemberAsync(_other)).Email);
        Assert.Equal(Office, await WhoAsync(await SignedInAsync(Office, OtherPassword)));
    }

    [Fact]
    public async Task A_member_who_is_unlinked_while_the_users_address_changes_keeps_theirs()
    {
        await (await Club.SignedInClientAsync()).SubmitAsync($"/users/{UserId}", ("Email", "new@example.org"), ("member", ""));

        Assert.Equal(("new@example.org", Ilka), await AddressesAsync());
    }

    [Fact]
    public async Task A_members_own_page_and_form_lead_to_where_they_change_their_address()
    {
        const string Link = "href=\"/profile#email\"";
        var (browser, admin) = (await SignedInAsync(), await Club.SignedInClientAsync());

        Assert.Contains(Link, await browser.GetStringAsync($"/members/{_member}"));
        Assert.Contains(Link, await browser.GetStringAsync($"/members/{_member}/edit"));
        Assert.Contains("id=\"email\"", await browser.GetStringAsync("/profile"));
        Assert.DoesNotContain(Link, await admin.GetStringAsync($"/members/{_other}"));
    }

    private async Task<(string, string?)> AddressesAsync() =>
        ((await Club.SendAsync(new GetUser(UserId))).Email, (await Club.MemberAsync(_member)).Email);
}
