using System.Net;
using System.Text;
using Mila.Membership.Contracts;
using Mila.Membership.Import.Application;
using Mila.Membership.Merging.Application;
using Mila.Membership.Offices.Application;
using Mila.Membership.Offices.Domain;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Members;
using Mila.Modules.Tests.Payments;
using Mila.Modules.Tests.Trust;
using Mila.SharedKernel.Files.Tables.Writing;

namespace Mila.Modules.Tests.Membership;

public sealed class OfficeTests : CollectingTest
{
    private Guid _ilka;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _ilka = await Club.AddMemberAsync("Ilka Roth", "2015-01-01");
    }

    [Theory]
    [InlineData("2017-12-31", "")]
    [InlineData("2018-01-01", "Chair: Ilka Roth")]
    [InlineData("2021-12-31", "Chair: Ilka Roth")]
    [InlineData("2022-01-01", "Chair: Jost Weidner, Golden pin: Ilka Roth")]
    [InlineData(null, "Chair: Jost Weidner, Chair: Ilka Roth, Golden pin: Ilka Roth")]
    public async Task The_list_says_who_held_what_on_a_day_or_ever(string? day, string expected)
    {
        await Club.SendAsync(Honour(_ilka, "Golden pin", "2022-01-01"));
        await Club.SendAsync(Office(_ilka, "Chair", "2018-01-01", "2021-12-31"));
        await Club.SendAsync(Office(await AddMemberAsync("Jost Weidner"), "Chair", "2022-01-01"));

        Assert.Equal(expected, await HoldersAsync(day));
    }

    [Theory]
    [InlineData(" ", "2023-01-01", null, "title required")]
    [InlineData("Chair", null, null, "since required")]
    [InlineData("Chair", "0223-01-01", null, "since implausible_date")]
    [InlineData("Chair", "2023-01-02", "2023-01-01", "until until_before_since")]
    [InlineData("Chair", "2018-01-01", "2021-12-31", "since entered_twice")]
    [InlineData("chair", "2021-12-31", null, "since entered_twice")]
    [InlineData("Chair", "2016-01-01", null, "since entered_twice")]
    [InlineData("Chair", "2022-01-01", "2022-01-01", "")]
    [InlineData("Treasurer", "2018-01-01", null, "")]
    public async Task A_further_term_is_checked(string title, string? since, string? until, string fault)
    {
        await Club.SendAsync(Office(_ilka, "Chair", "2018-01-01", "2021-12-31"));

        var result = await Club.TryAsync(Office(_ilka, title, since, until));

        Assert.Equal(fault, string.Concat(result.Errors.Select(error => $"{error.Field} {error.Code}")));
    }

    [Fact]
    public async Task An_honour_is_given_again_only_on_another_day()
    {
        await Club.SendAsync(Honour(_ilka, "Champion", "2022-05-01"));
        await Club.SendAsync(Honour(_ilka, "Champion", "2023-05-01"));

        Assert.Equal("entered_twice", (await Club.RefusalAsync(Honour(_ilka, "Champion", "2023-05-01"))).Code);
    }

    [Fact]
    public async Task Two_members_hold_one_office_and_its_title_is_proposed_once()
    {
        await Club.SendAsync(Office(_ilka, "Auditor", "2024-01-01"));
        await Club.SendAsync(Office(await AddMemberAsync("Jost Weidner"), "Auditor", "2024-01-01"));
        await Club.SendAsync(Honour(_ilka, "Golden pin", "2022-01-01"));

        Assert.Equal(2, (await Club.SendAsync(new ListOffices(Day("2025-01-01"), "auditor"))).Count);
        Assert.Equal(["Auditor"], await Club.SendAsync(new ListOfficeTitles(OfficeKind.Office)));
    }

    [Fact]
    public async Task An_open_term_ends_with_the_exit_unless_the_notice_is_taken_back()
    {
        await Club.SendAsync(Office(_ilka, "Chair", "2018-01-01"));
        await Club.SendAsync(Office(_ilka, "Steward", "2018-01-01", "2025-12-31"));

        await LeaveAsync("2024-12-31");
        Assert.Equal("Steward: Ilka Roth", await HoldersAsync("2025-01-01"));
        Assert.Contains("Ends with the exit Ended", await PageAsync($"/members/{_ilka}?tab=offices"));
        Assert.Equal("after_exit", (await Club.RefusalAsync(Office(_ilka, "Auditor", "2025-01-01"))).Code);

        await LeaveAsync(null);
        Assert.Equal("Chair: Ilka Roth, Steward: Ilka Roth", await HoldersAsync("2025-01-01"));
    }

    [Fact]
    public async Task A_rejoining_does_not_give_the_office_back()
    {
        await Club.SendAsync(Office(_ilka, "Chair", "2018-01-01"));
        await LeaveAsync("2020-12-31");

        await Club.SendAsync(new RejoinMember(_ilka, Day("2024-01-01")));
        await Club.SendAsync(Office(_ilka, "Chair", "2025-01-01"));

        Assert.Equal("2025-01-01.., 2018-01-01..2020-12-31", await TermsAsync(_ilka));
    }

    [Fact]
    public async Task A_term_that_would_begin_after_the_exit_is_never_held()
    {
        await Club.SendAsync(Office(_ilka, "Chair", "2026-01-01"));

        await LeaveAsync("2025-12-31");

        Assert.Equal("", await HoldersAsync("2026-01-01"));
        Assert.Contains("never taken up", await PageAsync("/offices?show=all"));
    }

    [Fact]
    public async Task Death_ends_every_term_and_only_an_honour_can_follow()
    {
        await Club.SendAsync(Office(_ilka, "Chair", "2018-01-01"));
        await Club.SendAsync(Office(_ilka, "Steward", "2019-01-01", "2027-12-31"));

        await Club.QueryAsync<int>("UPDATE membership.members SET died_on = '2025-03-01', exit_date = '2025-03-01'");
        await Club.SendAsync(Honour(_ilka, "Honorary chair", "2025-04-01"));

        Assert.Equal("2018-01-01..2025-03-01, 2019-01-01..2025-03-01, 2025-04-01..", await TermsAsync(_ilka));
        Assert.Equal("", await HoldersAsync("2025-06-15"));
        Assert.Equal("after_death", (await Club.RefusalAsync(Office(_ilka, "Auditor", "2025-03-02", "2025-04-01"))).Code);
    }

    [Fact]
    public async Task A_merge_keeps_those_of_both_and_unites_what_overlaps()
    {
        var gone = await Club.AddMemberAsync("Ilka Roth", "2015-01-01");
        await Club.SendAsync(Office(_ilka, "Chair", "2018-01-01", "2021-12-31"));
        await Club.SendAsync(Office(gone, "Chair", "2020-01-01"));
        await Club.SendAsync(Office(gone, "Steward", "2016-01-01", "2016-12-31"));
        await Club.SendAsync(Honour(_ilka, "Golden pin", "2022-01-01"));
        await Club.SendAsync(Honour(gone, "Golden pin", "2022-01-01"));

        await Club.SendAsync(new MergeMembers(_ilka, gone));

        Assert.Equal("2018-01-01.., 2016-01-01..2016-12-31, 2022-01-01..", await TermsAsync(_ilka));
        Assert.Equal([_ilka], await Club.QueryAsync<Guid>("SELECT DISTINCT member_id FROM membership.offices"));
    }

    [Fact]
    public async Task A_deletion_counts_them_first()
    {
        await Club.SendAsync(Office(_ilka, "Chair", "2018-01-01"));

        Assert.Contains("Offices and honours deleted: 1.", await PostAsync($"/members/{_ilka}", "Delete"));
        await Club.SendAsync(new DeleteMember(_ilka));

        Assert.Empty(await Club.QueryAsync<Guid>("SELECT id FROM membership.offices"));
    }

    [Fact]
    public async Task They_are_in_the_persons_export_until_an_erasure_removes_every_trace()
    {
        await Club.SendAsync(Office(_ilka, "Zeugwartin", "2018-01-01"));
        var own = await Club.SendAsync(new ExportPersonalData(_ilka, AsJson: true), await Club.SelfAsync(_ilka));
        Assert.Contains("Zeugwartin", Encoding.UTF8.GetString(await own.BytesAsync()));
        await Club.QueryAsync<int>("UPDATE membership.members SET user_id = NULL");

        await Club.SendAsync(new ErasePersonalData(_ilka));

        Assert.DoesNotContain(await Club.RowsAsync(), row => row.Contains("Zeugwartin"));
        Assert.Equal("erased", (await Club.RefusalAsync(Honour(_ilka, "Golden pin", "2022-01-01"))).Code);
    }

    [Fact]
    public async Task An_undo_leaves_alone_whoever_has_got_one()
    {
        await ImportMembersAsync("Jost;Weidner;jost@example.org;01.01.2025");
        var jost = (await Club.QueryAsync<Guid>("SELECT id FROM membership.members WHERE first_name = 'Jost'")).Single();
        await Club.SendAsync(Office(jost, "Chair", "2025-01-01"));

        var undone = await Club.SendAsync(new UndoImport((await Club.QueryAsync<Guid>("SELECT id FROM membership.imports")).Single()));

        Assert.EndsWith("Has got an office or an honour since the import.", Assert.Single(undone.LeftAlone));
    }

    [Fact]
    public async Task Each_change_is_in_the_members_history()
    {
        var id = await Club.SendAsync(Office(_ilka, "Chair", "2018-01-01"));

        await Club.SendAsync(Office(_ilka, "Chair", "2018-01-01") with { Id = id });
        await Club.SendAsync(Office(_ilka, "Chair", "2018-01-01", "2021-12-31") with { Id = id });
        await Club.SendAsync(new DeleteOffice(_ilka, id));

        var entries = await Club.QueryAsync<string>(
            $"SELECT english FROM audit.entries WHERE subject_id = '{_ilka}' AND english_changes LIKE '%Chair, from%' ORDER BY id");
        Assert.Equal(["Office or honour added", "Office or honour changed", "Office or honour deleted"], entries);
    }

    [Fact]
    public async Task An_entry_is_not_found_under_another_member()
    {
        var (id, jost) = (await Club.SendAsync(Office(_ilka, "Chair", "2018-01-01")), await AddMemberAsync("Jost Weidner"));

        Assert.Equal(OfficeEntry.NotFound, await Club.RefusalAsync(Office(jost, "Chair", "2019-01-01") with { Id = id }));
        Assert.Equal(OfficeEntry.NotFound, await Club.RefusalAsync(new DeleteOffice(jost, id)));
    }

    [Fact]
    public async Task A_member_reads_their_own_and_a_head_reads_none()
    {
        var group = await Club.AddGroupAsync("Choir");
        var jost = await Club.AddMemberAsync("Jost Weidner", "2025-01-01", more: new() { GroupIds = new Guid[] { group } });
        var (self, head) = (await Club.SelfAsync(_ilka), await Club.UserAsync("Abteilungsleitung"));
        await Club.SendAsync(new SetLedGroups(head.UserId!.Value, [group]));
        await Club.SendAsync(Office(_ilka, "Chair", "2018-01-01"));

        Assert.Single(await Club.SendAsync(new ListOfficesOfMember(_ilka), self));
        Assert.Equal(MemberErrors.NotFound, await Club.RefusalAsync(new ListOfficesOfMember(jost), self));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new ListOffices(), self));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(Honour(_ilka, "Golden pin", "2022-01-01"), self));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new ListOfficesOfMember(jost), head));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new ListOffices(), head));
    }

    [Fact]
    public async Task The_tab_appears_with_the_clubs_first_entry_and_for_readers_only_where_there_is_one()
    {
        var jost = await AddMemberAsync("Jost Weidner");
        Assert.DoesNotContain("Offices and honours", await PageAsync($"/members/{jost}"));

        await Club.SendAsync(Office(_ilka, "Chair", "2018-01-01"));

        Assert.Contains("Offices and honours", await PageAsync($"/members/{jost}"));
        Assert.Contains("Offices and honours", await PageAsync($"/members/{_ilka}", "Vorstand"));
        Assert.DoesNotContain("Offices and honours", await PageAsync($"/members/{jost}", "Vorstand"));
    }

    [Fact]
    public async Task The_export_gives_the_day_on_which_a_term_really_ended()
    {
        await Club.SendAsync(Office(_ilka, "Chair", "2018-01-01"));
        await LeaveAsync("2024-12-31");

        var file = await Club.SendAsync(new ExportOffices(new(), TableFormat.Csv));

        Assert.Matches(
            "Office.Chair.1.Ilka Roth.2018-01-01.2024-12-31.Ends with the exit", Encoding.UTF8.GetString(await file.BytesAsync()));
    }

    [Fact]
    public async Task A_refused_form_keeps_what_was_typed()
    {
        var client = await Club.SignedInClientAsync("Kassenwart");

        var answer = await client.SubmitAsync(
            $"/members/{_ilka}/offices/new", ("Input.Title", "Chair"), ("Input.Since", "2024-05-01"), ("Input.Until", "2024-04-01"));

        Assert.Equal(HttpStatusCode.UnprocessableEntity, answer.StatusCode);
        Assert.Matches(
            "(?s)value=\"Chair\".*value=\"2024-05-01\".*value=\"2024-04-01\".*until-error", await answer.Content.ReadAsStringAsync());
    }

    private static SaveOffice Office(Guid member, string title, string? since, string? until = null) =>
        new(member, OfficeKind.Office, new(title, since is null ? null : Day(since), until is null ? null : Day(until)));

    private static SaveOffice Honour(Guid member, string title, string day) => new(member, OfficeKind.Honour, new(title, Day(day)));

    private async Task LeaveAsync(string? day) =>
        await Club.SendAsync(new UpdateMember(_ilka, new() { ExitDate = day is null ? (DateOnly?)null : Day(day) }));

    private async Task<string> HoldersAsync(string? day) => string.Join(
        ", ",
        (await Club.SendAsync(new ListOffices(day is null ? null : Day(day)))).Select(each => $"{each.Data.Title}: {each.Holder.Name}"));

    private async Task<string> TermsAsync(Guid member) =>
        string.Join(", ", (await Club.SendAsync(new ListOfficesOfMember(member))).Select(each => $"{each.Data.Since:O}..{each.LastDay:O}"));
}
