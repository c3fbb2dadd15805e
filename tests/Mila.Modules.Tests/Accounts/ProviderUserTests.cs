using Mila.Accounts.Application.Identities;
using Mila.Accounts.Contracts;
using Mila.Authorization.Application.Roles;

namespace Mila.Modules.Tests.Accounts;

public sealed class ProviderUserTests : ProviderTest
{
    [Fact]
    public async Task A_missing_groups_claim_demotes_only_once_the_provider_has_sent_it_under_these_settings()
    {
        var admin = await Club.SignedInClientAsync();
        await Club.SetAsync("oidc.admin_group_name", "board");
        Assert.Null(await Club.SendAsync(new GetGroupsClaimAdvice()));
        await AddAdminAsync();

        Assert.Equal(("Admin", "Admin"), (await RoleOnArrivalAsync(), await RoleOnArrivalAsync()));
        Assert.Contains("does not send its groups", await admin.GetStringAsync("/"));
        Assert.Contains("never sent the claim “groups”", await admin.GetStringAsync("/settings/sign-in/openid"));
        Assert.Contains("never sent the claim", (await Club.RunAsync("doctor")).Output);

        Provider.Claims["groups"] = new[] { "board" };
        Assert.Equal("Admin", await RoleOnArrivalAsync());
        Assert.DoesNotContain("does not send its groups", await admin.GetStringAsync("/"));

        Provider.Claims.Remove("groups");
        await Club.SetAsync("oidc.scopes", "email");
        Assert.Equal("Admin", await RoleOnArrivalAsync());
        await Club.SetAsync("oidc.scopes", null);
        Assert.Equal("Mitglied", await RoleOnArrivalAsync());
    }

    [Fact]
    public async Task An_empty_list_of_groups_is_an_answer_and_a_path_that_leads_nowhere_is_none()
    {
        await Club.UserAsync("Admin");
        await AddAdminAsync();
        await Club.SetAsync("oidc.admin_group_name", "board");
        await Club.SetAsync("oidc.groups_claim", "realm_access.roles");

        Provider.Claims["realm_access"] = new { other = "board" };
        Assert.Equal("Admin", await RoleOnArrivalAsync());
        Provider.Claims["realm_access"] = new { roles = Array.Empty<string>() };
        Assert.Equal("Mitglied", await RoleOnArrivalAsync());
    }

    [Fact]
    public async Task The_user_list_shows_who_signs_in_through_a_provider()
    {
        await Club.SetAsync("oidc.label", "Rauthy");
        await ArrivesAsAsync();
        var admin = await Club.SignedInClientAsync();

        Assert.Contains("Signs in with\">Rauthy<", await admin.GetStringAsync("/users?query=ilka"));
        Assert.Contains("Signs in with\">Password<", await admin.GetStringAsync("/users?query=admin@"));
    }

    [Fact]
    public async Task Without_a_password_a_fresh_sign_in_is_the_proof_and_an_old_one_cannot_make_itself_another()
    {
        var browser = await BrowserAsync();
        await TravelAsync(browser);
        Assert.Contains("Create a token", await browser.GetStringAsync("/profile/tokens"));

        Club.Clock.Advance(TimeSpan.FromMinutes(15));
        Assert.Contains("Sign in again", await browser.GetStringAsync("/profile/tokens"));
        Assert.StartsWith("/profile/confirm", Target(await ChoosePasswordAsync(browser, "/profile/password")));
        Provider.Claims["sub"] = "2";
        await TravelAsync(browser);
        Assert.StartsWith("/profile/confirm", Target(await browser.SubmitAsync("/sign-in/link?handler=Link")));

        Provider.Claims["sub"] = "1";
        var left = await PostAsync(browser, "/profile/confirm?handler=SignInAgain&return_url=/profile/tokens");
        Assert.Equal(("/sign-in?return_url=%2Fprofile%2Ftokens", null), (Target(left), await WhoAsync(browser)));
        await TravelAsync(browser);
        Assert.Contains("Create a token", await browser.GetStringAsync("/profile/tokens"));
    }

    [Fact]
    public async Task Staff_who_come_through_the_provider_owe_a_second_factor_too_and_can_set_it_up_at_once()
    {
        await AddAdminAsync();
        await Club.SetAsync("sign_in.staff_second_factor", "true");
        var browser = await BrowserAsync();
        await TravelAsync(browser);

        Assert.Equal("/profile/second-factor", Target(await browser.GetAsync("/members")));
        Assert.Contains("Use this app", await browser.GetStringAsync("/profile/second-factor"));
    }

    [Fact]
    public async Task Where_openid_is_the_only_way_a_password_that_nobody_uses_is_not_asked_for()
    {
        var browser = await BrowserAsync();
        await TravelAsync(browser);
        await ChoosePasswordAsync(browser, "/profile/password");
        Assert.Contains("enter your password again", await browser.GetStringAsync("/profile/tokens"));

        await Club.SetAsync("oidc.only", "true");

        Assert.Contains("Create a token", await browser.GetStringAsync("/profile/tokens"));
    }

    private async Task AddAdminAsync() =>
        await Club.SendAsync(new AssignRole((await Club.SendAsync(new CreateUser(Ilka, null))).Id, "Admin"));

    private async Task<string> RoleOnArrivalAsync()
    {
        var browser = await BrowserAsync();
        await TravelAsync(browser);
        return (await browser.GetStringAsync("/profile")).Split("Your role: ")[1].Split('<')[0];
    }
}
