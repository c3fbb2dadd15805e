using Mila.Membership.Contracts;
using Mila.Membership.Register.Application.Members;
using static Mila.Modules.Tests.Access.ScopeTrial;

namespace Mila.Modules.Tests.Access;

public sealed class ScopeTests : ClubTest
{
    private const Scope UnknownScope = (Scope)99;

    private static readonly Permission Linked = With(Scope.Linked);

    private Guid _own;
    private Guid _other;
    private Actor _self = null!;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        Club.Adjust = ScopeTrial.AddTo;
        var field = await Club.AddFieldAsync("Colour");
        var more = TestMembers.With((field.Slug, "blue")) with { GroupIds = [await Club.AddGroupAsync("Choir")] };
        _own = await AddRejoinedMemberAsync("Ilka Brandhoff", more);
        _other = await AddRejoinedMemberAsync("Jost Weidner", more);
        _self = await Club.SelfAsync(_own);
    }

    [Theory]
    [InlineData(Scope.Own)]
    [InlineData(Scope.Linked)]
    [InlineData(UnknownScope)]
    public async Task A_request_that_does_not_say_how_it_is_scoped_is_refused_for_a_limited_actor(Scope scope) =>
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new Unscoped(With(scope)), _self));

    [Fact]
    public async Task An_unlimited_actor_needs_no_such_word() =>
        Assert.Equal(Reached, await Club.SendAsync(new Unscoped(With(Scope.All)), _self));

    [Fact]
    public async Task A_request_about_a_member_in_scope_reaches_its_handler()
    {
        Assert.Equal(Reached, await Club.SendAsync(new ReadOfMember(Linked, _own), _self));
        Assert.Equal(Reached, await Club.SendAsync(new ChangeOfMember(Linked, _own), _self));
    }

    [Fact]
    public async Task A_read_out_of_scope_is_not_found_like_that_of_nobody()
    {
        Assert.Equal(MemberErrors.NotFound, await Club.RefusalAsync(new ReadOfMember(Linked, _other), _self));
        Assert.Equal(MemberErrors.NotFound, await Club.RefusalAsync(new ReadOfMember(Linked, Guid.NewGuid()), _self));
    }

    [Fact]
    public async Task A_change_out_of_scope_is_forbidden_like_that_of_nobody()
    {
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new ChangeOfMember(Linked, _other), _self));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new ChangeOfMember(Linked, Guid.NewGuid()), _self));
    }

    [Fact]
    public async Task A_request_about_a_user_is_held_against_the_scope()
    {
        var user = await Club.AddUserAsync("ilka@example.org", "Mitglied");
        var other = await Club.AddUserAsync("jost@example.org", "Mitglied");

        Assert.Equal(Reached, await Club.SendAsync(new ReadOfUser(With(Scope.Own), user.UserId), user));
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new ReadOfUser(With(Scope.Own), other.UserId), user)).Kind);
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new ReadOfUser(With(UnknownScope), user.UserId), user)).Kind);
    }

    [Fact]
    public async Task A_request_about_the_acting_user_needs_a_user()
    {
        var request = new ReadOfActingUser(With(Scope.Own));

        Assert.Equal(Reached, await Club.SendAsync(request, _self));
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(request, _self with { UserId = null }));
    }

    [Fact]
    public async Task A_request_about_a_record_that_no_module_checks_is_refused() =>
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new ReadOfUncheckedRecord(Linked), _self));

    [Theory]
    [InlineData(Scope.All, "2 members, 2 values, 2 links, 2 past")]
    [InlineData(Scope.Linked, "1 members, 1 values, 1 links, 1 past")]
    [InlineData(Scope.Own, "0 members, 0 values, 0 links, 0 past")]
    [InlineData(UnknownScope, "0 members, 0 values, 0 links, 0 past")]
    public async Task A_scope_narrows_members_with_all_their_rows(Scope scope, string seen) =>
        Assert.Equal(seen, await Club.SendAsync(new CountInScope(With(scope)), _self));

    [Fact]
    public async Task An_unknown_scope_does_not_even_reach_the_actors_own_member() =>
        Assert.Equal(MemberErrors.NotFound, await Club.RefusalAsync(new ReadOfMember(With(UnknownScope), _own), _self));

    [Fact]
    public async Task An_actor_without_a_user_is_not_linked_to_the_members_without_one() =>
        Assert.StartsWith("0 members", await Club.SendAsync(new CountInScope(Linked), _self with { UserId = null }));

    [Fact]
    public async Task Reading_all_members_demands_an_unlimited_scope()
    {
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new CountEveryone(With(Scope.All)), _self));
        Assert.StartsWith("2 members", await Club.SendAsync(new CountEveryone(Linked)));
    }

    [Fact]
    public async Task A_member_may_send_back_their_unchanged_number_without_reading_everyone()
    {
        var before = await Club.MemberAsync(_own);

        await Club.SendAsync(new UpdateMember(_own, new() { MemberNumber = before.MemberNumber, City = "Kiel" }), _self);

        Assert.Equal("Kiel", (await Club.MemberAsync(_own)).City);
    }

    private static Permission With(Scope scope) => new("trial", OwnData: scope);

    private async Task<Guid> AddRejoinedMemberAsync(string name, MemberInput more)
    {
        var id = await Club.AddMemberAsync(name, "2020-01-01", "2021-12-31", more);
        await Club.SendAsync(new RejoinMember(id, Day("2024-01-01")));
        return id;
    }
}
