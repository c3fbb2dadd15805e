using System.Net;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Authorization.Application.Roles;
using Mila.Modules.Tests.Faults;

namespace Mila.Modules.Tests.Authorization;

public sealed class ManagingTests : ClubTest
{
    [Fact]
    public async Task The_last_admin_who_can_sign_in_is_neither_deleted_disabled_nor_demoted()
    {
        var admin = (await Club.UserAsync("Admin")).UserId!.Value;
        var spare = (await Club.AddUserAsync("spare@example.org", "Admin")).UserId!.Value;
        await Club.SendAsync(new DisableUser(spare));
        await Club.SendAsync(new SaveRole(null, "IT", null, "admin"));
        ICommand[] attempts = [new DeleteUser(admin), new DisableUser(admin), new AssignRole(admin, "Vorstand")];

        foreach (var attempt in attempts)
        {
            Assert.Equal("last_admin", (await Club.RefusalAsync(attempt)).Code);
        }

        Assert.Equal("last_admin", (await Club.RefusalAsync(new SaveRole(await RoleAsync("Admin"), "Admin", null, "read_only"))).Code);
        await Club.SendAsync(new DisableUser(spare, IsDisabled: false));
        await Club.SendAsync(new DeleteUser(admin));
        Assert.Equal([spare], await Club.QueryAsync<Guid>("SELECT user_id FROM access.user_roles"));
    }

    [Fact]
    public async Task Of_two_admins_who_are_disabled_at_the_same_moment_one_stays()
    {
        Actor[] admins = [await Club.UserAsync("Admin"), await Club.AddUserAsync("spare@example.org", "Admin")];
        List<Task<Result<MediatR.Unit>>> attempts;
        await using (await Obstacle.PlaceAtCommitAsync(Club.ConnectionString))
        {
            attempts = [.. admins.Select(admin => Club.TryAsync(new DisableUser(admin.UserId!.Value)))];
            await Eventually.TrueAsync(async () => await Club.QueryAsync<int>(
                "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'") is [_, _]);
        }

        Assert.Equal("last_admin", Assert.Single(await Task.WhenAll(attempts), attempt => attempt.Failed).Errors[0].Code);
    }

    [Fact]
    public async Task The_only_role_for_admins_stays_even_while_nobody_holds_it()
    {
        var role = await RoleAsync("Admin");

        Assert.Equal("last_admin_role", (await Club.RefusalAsync(new DeleteRole(role))).Code);
        Assert.Equal("last_admin_role", (await Club.RefusalAsync(new SaveRole(role, "Admin", null, "read_only"))).Code);
    }

    [Fact]
    public async Task A_role_has_a_unique_name_and_goes_only_if_it_is_unused_and_not_the_default()
    {
        await Club.UserAsync("Vorstand");

        Assert.Equal("name_taken", (await Club.RefusalAsync(new SaveRole(null, " vorstand", null, "read_only"))).Code);
        Assert.Equal("permission_set", (await Club.RefusalAsync(new SaveRole(null, "Guest", null, "anonymous"))).Field);
        Assert.Equal("default_admin", (await Club.RefusalAsync(new SaveRole(await RoleAsync("Mitglied"), "Mitglied", null, "admin"))).Code);
        Assert.Equal("default_role", (await Club.RefusalAsync(new DeleteRole(await RoleAsync("Mitglied")))).Code);
        Assert.Equal("role_in_use", (await Club.RefusalAsync(new DeleteRole(await RoleAsync("Vorstand")))).Code);
        await Club.SendAsync(new DeleteRole(await RoleAsync("Buchhaltung")));
        Assert.Equal(7, (await Club.SendAsync(new ListRoles())).Count);
    }

    [Fact]
    public async Task A_new_role_and_being_disabled_hold_from_the_next_request()
    {
        var (admin, script, browser) = (await Club.ApiAsync(), await Club.ApiAsync("Vorstand"), await Club.SignedInClientAsync("Vorstand"));
        var user = await Club.UserAsync("Vorstand");

        Assert.Equal(HttpStatusCode.Forbidden, (await script.CallAsync($"PUT users/{user.UserId}/role", """{"role":"Admin"}""")).Status);
        Assert.Equal("Admin", (await admin.CallAsync($"PUT users/{user.UserId}/role", """{"role":"admin"}"""))["role"]);
        Assert.Equal("2", (await script.CallAsync("GET users"))["total"]);
        await Club.SendAsync(new DisableUser(user.UserId!.Value));

        Assert.Equal(HttpStatusCode.Unauthorized, (await script.CallAsync("GET users")).Status);
        Assert.Equal(HttpStatusCode.Redirect, (await browser.GetAsync("/users")).StatusCode);
        Assert.Equal(HttpStatusCode.Conflict, (await browser.SignInAsync(user.Name)).StatusCode);
    }

    private async Task<Guid> RoleAsync(string name) => (await Club.SendAsync(new ListRoles())).Single(role => role.Name == name).Id;
}
