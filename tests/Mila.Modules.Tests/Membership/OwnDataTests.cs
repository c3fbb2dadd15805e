using Mila.Membership.Contracts;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using static Mila.Testing.TestMembers;

namespace Mila.Modules.Tests.Membership;

public sealed class OwnDataTests : ClubTest
{
    private Guid _own;
    private Guid _other;
    private Actor _self = null!;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.AddFieldAsync("Phone");
        await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        await Club.AddFieldAsync("Rating", more: new() { StaffOnly = true });
        _own = await Club.AddMemberAsync("Ilka Brandhoff", more: With(("rating", "troublesome")) with { Notes = "unreliable" });
        _other = await Club.AddMemberAsync("Timo Quandel");
        _self = await Club.SelfAsync(_own);
    }

    [Fact]
    public async Task A_member_sees_only_themselves_and_nothing_that_the_staff_noted()
    {
        var own = await Club.SendAsync(new GetMember(_own), _self);

        Assert.Equal((null, 0), (own.Data.Notes, own.Data.CustomValues.Count));
        Assert.Equal(["Ilka Brandhoff"], await Club.NamesAsync(actor: _self));
        Assert.Equal(["Ilka Brandhoff"], await Club.SearchAsync("ilka", _self));
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new GetMember(_other), _self)).Kind);
        Assert.Empty(await Club.NamesAsync(actor: TestClub.ActorWith(PermissionSet.OwnData)));
        foreach (var secret in new[] { "unreliable", "troublesome", "Timo" })
        {
            Assert.Single(await Club.SearchAsync(secret));
            Assert.Empty(await Club.SearchAsync(secret, _self));
        }
    }

    [Fact]
    public async Task A_member_corrects_name_address_and_custom_values_and_the_staffs_notes_stay()
    {
        await Club.SendAsync(
            new UpdateMember(_own, With(("phone", "030 1")) with { LastName = "Roth", City = "Köln", Notes = null }), _self);

        var data = await Club.MemberAsync(_own);
        Assert.Equal(("Ilka Roth", "Köln", "unreliable", 2), (data.DisplayName, data.City, data.Notes, data.CustomValues.Count));
    }

    [Fact]
    public async Task A_member_cannot_change_what_is_the_clubs_to_decide_nor_anyone_else()
    {
        var group = await Club.AddGroupAsync("Board");
        MemberInput[] forbidden =
        [
            new() { MemberNumber = "99" }, new() { JoinDate = Day("2020-01-01") }, new() { ExitDate = Day("2026-01-01") },
            new() { Notes = "unreliable" }, new() { GroupIds = [group] }, With(("born", "2015-01-01")),
        ];

        foreach (var input in forbidden)
        {
            Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new UpdateMember(_own, input), _self));
        }

        Assert.Equal("unknown_field", (await Club.RefusalAsync(new UpdateMember(_own, With(("rating", "fine"))), _self)).Code);
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new UpdateMember(_other, new() { City = "Köln" }), _self));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new UpdateMember(Guid.NewGuid(), new() { City = "Köln" }), _self));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new ListGroups(), _self));
        Assert.Equal(1, (await Club.SendAsync(new GetMember(_own))).Version);
    }
}
