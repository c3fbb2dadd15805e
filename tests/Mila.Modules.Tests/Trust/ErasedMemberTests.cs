using System.Text;
using Mila.Membership.Import.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.Modules.Tests.Import;

namespace Mila.Modules.Tests.Trust;

/// <summary>A member is erased from the erasure on, until somebody enters personal data again.</summary>
public sealed class ErasedMemberTests : ImportTest
{
    [Theory]
    [InlineData("erased-1")]
    [InlineData("erased-0123456789ab")]
    public async Task A_number_does_not_make_a_member_erased(string number)
    {
        var id = await Club.AddMemberAsync(joined: "2000-01-01", left: "2010-12-31", more: new() { MemberNumber = number });

        Assert.False(await IsErasedAsync(id));
        Assert.Equal(1, (await Club.SendAsync(new ListPastRetention(new()))).Total);
        Assert.Equal("email", (await Club.RefusalAsync(new UpdateMember(id, new() { Email = (string?)null }))).Field);
    }

    [Fact]
    public async Task A_member_with_such_a_number_can_be_erased()
    {
        var id = await Club.AddMemberAsync(more: new() { MemberNumber = "erased-1" });

        await Club.SendAsync(new ErasePersonalData(id));

        Assert.Equal("Anonym", (await Club.MemberAsync(id)).DisplayName);
    }

    [Fact]
    public async Task Correcting_a_date_leaves_them_erased()
    {
        var id = await AddErasedAsync();

        await Club.SendAsync(new UpdateMember(id, new() { JoinDate = Day("2019-01-01") }));

        Assert.True(await IsErasedAsync(id));
    }

    [Fact]
    public async Task So_does_putting_them_into_a_group()
    {
        var id = await AddErasedAsync();

        await Club.SendAsync(new ChangeGroupMembers(await Club.AddGroupAsync("Former"), [id], Belong: true));

        Assert.True(await IsErasedAsync(id));
    }

    [Fact]
    public async Task Personal_data_ends_the_state_so_that_it_can_be_erased_again()
    {
        var id = await AddErasedAsync();

        await Club.SendAsync(new UpdateMember(id, new() { FirstName = "Ilka", Email = "ilka@example.org" }));
        Assert.False(await IsErasedAsync(id));

        await Club.SendAsync(new ErasePersonalData(id));
        Assert.Null((await Club.MemberAsync(id)).Email);
    }

    [Fact]
    public async Task Whoever_is_filled_in_again_needs_an_address_like_every_member()
    {
        var id = await AddErasedAsync();

        Assert.Equal("email", (await Club.RefusalAsync(new UpdateMember(id, new() { FirstName = "Ilka" }))).Field);
    }

    [Fact]
    public async Task They_do_not_stand_in_the_way_of_requiring_addresses()
    {
        await AllowSharedEmailAsync();
        await AddErasedAsync();

        await Club.SetAsync("members.email_policy", "required_unique");

        Assert.Equal([Guid.Empty], await Club.QueryAsync<Guid>("SELECT email_share FROM membership.members"));
    }

    [Fact]
    public async Task Their_exported_row_changes_nothing_when_it_is_imported()
    {
        await AddErasedAsync();

        var outcome = await ImportAsync(await ExportAsync(), Update);

        Assert.Equal((0, 0, 1, 0), Counts(outcome));
    }

    [Fact]
    public async Task Their_exported_row_arrives_erased_in_another_club()
    {
        await AddErasedAsync();
        await using var other = await TestClub.CreateAsync();

        await TryImportAsync(other, Encoding.UTF8.GetBytes(await ExportAsync()));

        Assert.True(Assert.Single(await RecordsOfAsync(other)).Data.IsErased);
    }

    [Fact]
    public async Task An_import_that_corrected_their_date_can_be_undone()
    {
        var id = await AddErasedAsync();
        var before = await Club.MemberAsync(id);
        var import = await ImportAsync($"member_number;join_date\n{before.MemberNumber};2019-01-01", Update);
        Assert.True(await IsErasedAsync(id));

        await Club.SendAsync(new UndoImport(import.Id!.Value));

        Assert.True((await Club.MemberAsync(id)).SameAs(before));
    }

    [Fact]
    public async Task An_undo_does_not_erase_whom_the_first_release_noted_as_erased_for_their_number()
    {
        var id = await Club.AddMemberAsync(more: new() { MemberNumber = "erased-1", City = "Kiel" });
        var import = await ImportAsync("member_number;city\nerased-1;Bonn", Update);
        Assert.Single(await Club.QueryAsync<Guid>(
            """
            UPDATE membership.import_entries SET before = replace(before, '"IsErased":false', '"IsErased":true')
            WHERE before LIKE '%"IsErased":false%' RETURNING member_id
            """));

        await Club.SendAsync(new UndoImport(import.Id!.Value));

        var member = await Club.MemberAsync(id);
        Assert.Equal(("Kiel", false), (member.City, member.IsErased));
    }

    private async Task<Guid> AddErasedAsync()
    {
        var id = await Club.AddMemberAsync(joined: "2020-01-01");
        await Club.SendAsync(new ErasePersonalData(id));
        return id;
    }

    private async Task<bool> IsErasedAsync(Guid id) => (await Club.MemberAsync(id)).IsErased;

    private async Task<string> ExportAsync() => (await Club.RunAsync("members", "export")).Output;
}
