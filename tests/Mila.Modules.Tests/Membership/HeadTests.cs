using System.Net;
using Mila.Accounts.Contracts;
using Mila.Authorization.Application.Roles;
using Mila.Membership.Contracts;
using Mila.Membership.Heads.Application;
using Mila.Membership.Linking.Application;
using Mila.Membership.Listing.Application.Selections;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.Membership.Statistics.Application;
using Mila.Modules.Tests.Trust;

namespace Mila.Modules.Tests.Membership;

/// <summary>Ilka plays handball, Jost does gymnastics, and Nele does both. Today is 15 June 2025.</summary>
public sealed class HeadTests : ClubTest
{
    private Guid _handball;
    private Guid _gymnastics;
    private Guid _ilka;
    private Guid _jost;
    private Guid _nele;
    private Actor _head = null!;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        (_handball, _gymnastics) = (await Club.AddGroupAsync("Handball"), await Club.AddGroupAsync("Turnen"));
        _ilka = await Club.AddMemberAsync("Ilka Roth", "2020-01-01", more: new() { GroupIds = [_handball] });
        _jost = await Club.AddMemberAsync("Jost Weidner", "2020-01-01", more: new() { GroupIds = [_gymnastics] });
        _nele = await Club.AddMemberAsync("Nele Meer", "2020-01-01", more: new() { GroupIds = [_handball, _gymnastics] });
        _head = await Club.HeadOfAsync(_handball);
    }

    private string RoleUrl => $"users/{_head.UserId}/role";

    [Fact]
    public async Task A_change_of_the_groups_holds_from_the_next_request()
    {
        var (admin, api) = (await Club.ApiAsync(), await Club.ApiAsync(TestHeads.Role));
        Assert.Equal("Ilka", (await api.CallAsync("GET members"))["items/0/first_name"]);

        var put = await admin.CallAsync($"PUT {RoleUrl}", $$"""{"role": "Abteilungsleitung", "group_ids": ["{{_gymnastics}}"]}""");

        Assert.Equal($"{_gymnastics}", put["group_ids/0"]);
        Assert.Equal("Jost", (await api.CallAsync("GET members"))["items/0/first_name"]);
        Assert.Equal(HttpStatusCode.NotFound, (await api.CallAsync($"GET members/{_ilka}")).Status);
    }

    [Fact]
    public async Task With_no_group_a_head_sees_nobody_not_even_their_own_member()
    {
        await Club.SendAsync(new LinkMember(_head.UserId!.Value, _jost));
        await Club.HeadOfAsync();

        Assert.Empty(await Club.NamesAsync(actor: _head));
        Assert.Empty(await Club.SendAsync(new ListGroups(), _head));
    }

    [Fact]
    public async Task A_selection_shrinks_with_the_groups()
    {
        var selection = await Club.SendAsync(new SelectMembers(new Dictionary<string, string>(), [_ilka, _jost, _nele]), _head);
        Assert.Equal([_ilka, _nele], (await Club.SendAsync(new GetSelection(selection), _head)).MemberIds);

        await Club.HeadOfAsync(_gymnastics);

        Assert.Equal([_nele], (await Club.SendAsync(new GetSelection(selection), _head)).MemberIds);
    }

    [Fact]
    public async Task A_role_without_group_ids_keeps_the_groups()
    {
        var answer = await (await Club.ApiAsync()).CallAsync($"PUT {RoleUrl}", """{"role": "Abteilungsleitung"}""");

        Assert.Equal($"{_handball}", answer["group_ids/0"]);
    }

    [Fact]
    public async Task Another_role_ends_the_groups_for_good()
    {
        await Club.SendAsync(new AssignRole(_head.UserId!.Value, "Vorstand") { GroupIds = [_handball] });
        await Club.SendAsync(new AssignRole(_head.UserId.Value, TestHeads.Role));

        Assert.Empty(await Club.NamesAsync(actor: _head));
    }

    [Fact]
    public async Task A_role_that_gets_another_set_ends_its_users_groups()
    {
        var role = (await Club.SendAsync(new ListRoles())).Single(role => role.Name == TestHeads.Role);

        await Club.SendAsync(new SaveRole(role.Id, role.Name, null, "read_only"));

        Assert.Empty(await Club.SendAsync(new ListGroupHeads()));
    }

    [Theory]
    [InlineData("Vorstand", true, "role_without_groups")]
    [InlineData(TestHeads.Role, false, "unknown_group")]
    public async Task Groups_that_cannot_be_led_are_refused(string role, bool exists, string code)
    {
        var refusal = await Club.RefusalAsync(new AssignRole(_head.UserId!.Value, role) { GroupIds = [exists ? _gymnastics : _ilka] });

        Assert.Equal((code, "group_ids"), (refusal.Code, refusal.Field));
        Assert.Equal(["Ilka Roth", "Nele Meer"], await Club.NamesAsync(actor: _head));
    }

    [Fact]
    public async Task A_group_names_its_heads_to_the_board_until_their_user_is_deleted()
    {
        var board = await Club.UserAsync("Vorstand");
        Assert.Equal(_head.Name, (await Club.SendAsync(new ListGroupHeads(), board))[_handball].Single().Name);

        await Club.SendAsync(new LinkMember(_head.UserId!.Value, _jost));
        Assert.Equal("Jost Weidner", (await Club.SendAsync(new ListGroupHeads(), board))[_handball].Single().Name);

        await Club.SendAsync(new DeleteUser(_head.UserId.Value));
        Assert.Empty(await Club.QueryAsync<Guid>("SELECT user_id FROM membership.group_heads"));
    }

    [Fact]
    public async Task A_birth_date_that_is_for_the_staff_is_in_none_of_a_heads_statistics()
    {
        await Club.AddFieldAsync("Geboren", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate, StaffOnly = true });
        await Club.SendAsync(new UpdateMember(_ilka, TestMembers.With(("geboren", "1990-06-20"))));

        Assert.Single(await Club.SendAsync(new ListBirthdays(14, 10)));
        Assert.Empty(await Club.SendAsync(new ListBirthdays(14, 10), _head));
        Assert.Equal(new CensusCell(null, null, 2), (await Club.SendAsync(new GetCensus(Day("2025-01-01")), _head)).Cells.Single());
    }

    [Fact]
    public async Task Deleting_a_place_as_a_head_ends_it_and_keeps_its_past()
    {
        var api = await Club.ApiAsync(TestHeads.Role);

        var first = await api.CallAsync($"DELETE groups/{_handball}/members/{_ilka}");
        var again = await api.CallAsync($"DELETE groups/{_handball}/members/{_ilka}");

        Assert.Equal((HttpStatusCode.NoContent, HttpStatusCode.Forbidden), (first.Status, again.Status));
        Assert.Equal(Day("2025-06-14"), (await Club.SendAsync(new ListPlacesOfMember(_ilka))).Single().Place.Until);
    }

    [Theory]
    [InlineData("""{"until": "2025-09-30"}""", HttpStatusCode.OK)]
    [InlineData("""{"until": "2025-01-31"}""", HttpStatusCode.UnprocessableEntity)]
    [InlineData("""{"until": "2026-01-01"}""", HttpStatusCode.UnprocessableEntity)]
    [InlineData("""{"until": null}""", HttpStatusCode.Forbidden)]
    [InlineData("""{"since": "2021-01-01", "until": "2025-09-30"}""", HttpStatusCode.Forbidden)]
    [InlineData("{}", HttpStatusCode.Forbidden)]
    public async Task A_head_can_only_bring_the_end_of_a_place_forward(string json, HttpStatusCode status)
    {
        await Club.SendAsync(new SetPlace(_handball, _ilka, new(Until: Day("2025-12-31"))));
        var api = await Club.ApiAsync(TestHeads.Role);

        Assert.Equal(status, (await api.CallAsync($"PUT groups/{_handball}/members/{_ilka}", json)).Status);
    }

    [Fact]
    public async Task A_head_ends_no_place_in_another_group()
    {
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new EndPlace(_gymnastics, _nele), _head));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new EndPlace(_gymnastics, _jost), _head));
    }

    [Fact]
    public async Task Ending_a_place_stops_its_fee_without_a_word_of_it()
    {
        var api = await Club.ApiAsync();
        await api.CallAsync(
            "POST fee-types", $$"""{"name": "Halle", "amount": "7.00", "interval": "monthly", "group_id": "{{_handball}}"}""");
        await api.CallAsync("POST billing-runs?until=2025-08-01", "{}");
        var browser = await Club.SignedInClientAsync(TestHeads.Role);
        var url = $"/members/{_ilka}/groups/{_handball}/end";

        var question = await (await browser.SubmitAsync(url, ("Until", "2025-06-30"))).Content.ReadAsStringAsync();
        await Club.SendAsync(new EndPlace(_handball, _ilka, Day("2025-06-30")), _head);

        Assert.Contains("Only the office", WebUtility.HtmlDecode(question));
        Assert.DoesNotContain("€", WebUtility.HtmlDecode(question));
        Assert.Equal(
            [Day("2025-06-01")], await Club.QueryAsync<DateOnly>($"SELECT max(cycle_start) FROM fees.items WHERE member_id = '{_ilka}'"));
    }

    [Fact]
    public async Task An_accepted_proposal_brings_the_member_into_sight_and_the_head_is_told()
    {
        await Club.EnableMailAsync();
        var proposal = await Club.SendAsync(new ProposeAddition(_handball, "Jost W."), _head);

        await Club.SendAsync(new DecideProposal(proposal, _jost), await Club.UserAsync("Kassenwart"));

        Assert.Contains("Jost Weidner", await Club.NamesAsync(actor: _head));
        Assert.Contains("Jost W.", (await Club.MailToAsync(_head.Name)).Single().Text);
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new DecideProposal(proposal, _jost))).Kind);
    }

    [Fact]
    public async Task A_declined_proposal_leaves_no_name_behind()
    {
        await Club.SendAsync(new DecideProposal(await Club.SendAsync(new ProposeAddition(_handball, "Unbekannt"), _head), null));

        Assert.DoesNotContain(await Club.RowsAsync(), row => row.Contains("Unbekannt"));
    }

    [Fact]
    public async Task A_proposal_is_made_once_and_only_for_ones_own_group()
    {
        await Club.SendAsync(new ProposeAddition(_handball, "Jost Weidner"), _head);

        Assert.Equal("proposed_already", (await Club.RefusalAsync(new ProposeAddition(_handball, " jost weidner"), _head)).Code);
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new ProposeAddition(_gymnastics, "Ilka Roth"), _head));
    }

    [Fact]
    public async Task Only_whoever_made_a_proposal_withdraws_it()
    {
        var proposal = await Club.SendAsync(new ProposeAddition(_handball, "Jost Weidner"), _head);
        var other = await Club.AddUserAsync("other@example.org", TestHeads.Role);
        await Club.SendAsync(new SetLedGroups(other.UserId!.Value, [_handball]));

        Assert.Equal(ErrorKind.Forbidden, (await Club.RefusalAsync(new WithdrawProposal(proposal), other)).Kind);
        await Club.SendAsync(new WithdrawProposal(proposal), _head);
        Assert.Equal(0, await Club.SendAsync(new CountProposals()));
    }

    [Fact]
    public async Task Someone_who_has_left_is_not_added()
    {
        var gone = await Club.AddMemberAsync("Udo Tiede", "2020-01-01", "2024-12-31");
        var proposal = await Club.SendAsync(new ProposeAddition(_handball, "Udo Tiede"), _head);

        Assert.Equal("former_member", (await Club.RefusalAsync(new DecideProposal(proposal, gone))).Code);
    }
}
