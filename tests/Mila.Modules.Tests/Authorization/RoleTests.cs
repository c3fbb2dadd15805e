using System.Net;
using Mila.Accounts.Contracts;
using Mila.Authorization.Application.Roles;

namespace Mila.Modules.Tests.Authorization;

public sealed class RoleTests : ClubTest
{
    [Theory]
    [InlineData("Mitglied", PermissionSet.OwnData)]
    [InlineData("Vorstand", PermissionSet.ReadOnly)]
    [InlineData("Buchhaltung", PermissionSet.ReadOnly)]
    [InlineData("Kassenwart", PermissionSet.NormalUser)]
    [InlineData("Admin", PermissionSet.Admin)]
    public async Task A_club_starts_with_five_roles(string role, PermissionSet set)
    {
        var user = await Club.UserAsync(role);

        Assert.Equal((role, set), (user.RoleName, user.PermissionSet));
    }

    [Fact]
    public async Task A_new_user_is_a_Mitglied()
    {
        await Club.SendAsync(new CreateUser("ilka@example.org", null));

        Assert.Equal(["Mitglied"], await Club.QueryAsync<string>("SELECT name FROM access.user_roles JOIN access.roles ON id = role_id"));
    }

    [Fact]
    public async Task A_change_of_role_holds_from_the_next_request()
    {
        var client = await Club.SignedInClientAsync("Vorstand");
        Assert.Equal(HttpStatusCode.Forbidden, (await client.GetAsync("/settings")).StatusCode);

        await Club.SendAsync(new AssignRole((await Club.UserAsync("Vorstand")).UserId!.Value, "Admin"));

        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync("/settings")).StatusCode);
    }

    [Theory]
    [InlineData("DELETE FROM access.user_roles")]
    [InlineData("UPDATE access.roles SET permission_set_name = 'from_a_later_release'")]
    [InlineData("UPDATE access.roles SET permission_set_name = 'anonymous'")]
    public async Task Without_a_role_or_a_known_set_a_user_can_only_sign_out(string damage)
    {
        var client = await Club.SignedInClientAsync();

        await Club.QueryAsync<int>(damage);

        Assert.Equal(PermissionSet.None, (await Club.UserAsync("Admin")).PermissionSet);
        Assert.Equal(HttpStatusCode.Forbidden, (await client.GetAsync("/")).StatusCode);
        await client.PostAsync("/sign-out", await client.FillFormAsync("/"));
        Assert.Equal(HttpStatusCode.Redirect, (await client.GetAsync("/")).StatusCode);
    }

    [Fact]
    public async Task Nobody_but_an_admin_changes_a_role_their_own_included()
    {
        var treasurer = await Club.UserAsync("Kassenwart");

        Assert.Equal(ErrorKind.Forbidden, (await Club.RefusalAsync(new AssignRole(treasurer.UserId!.Value, "Admin"), treasurer)).Kind);
    }

    [Fact]
    public async Task Only_a_user_gets_a_role() =>
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new AssignRole(Guid.NewGuid(), "Admin"))).Kind);

    [Fact]
    public async Task The_last_admin_stays_even_if_two_step_down_at_once()
    {
        Actor[] admins = [await Club.AddUserAsync("ilka@example.org", "Admin"), await Club.AddUserAsync("timo@example.org", "Admin")];

        var results = await Task.WhenAll(admins.Select(admin => Club.TryAsync(new AssignRole(admin.UserId!.Value, "Vorstand"))));

        Assert.Equal("last_admin", Assert.Single(results.SelectMany(result => result.Errors)).Code);
    }
}
