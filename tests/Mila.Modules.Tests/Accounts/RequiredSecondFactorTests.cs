using System.Net;
using Mila.Accounts.Application.SecondFactors;
using Mila.Authorization.Application.Roles;

namespace Mila.Modules.Tests.Accounts;

public sealed class RequiredSecondFactorTests : AccountTest
{
    private const string Setting = "sign_in.staff_second_factor";
    private const string Setup = "/profile/second-factor";

    [Fact]
    public async Task The_only_admin_switches_it_on_is_led_to_the_setup_and_goes_on_once_they_have_one()
    {
        // RFC 6238, appendix B.
        Club.Clock.AdjustTime(DateTimeOffset.FromUnixTimeSeconds(1111111109));
        var admin = await Club.SignedInClientAsync();
        await admin.SubmitAsync("/settings/sign-in", (Setting, "true"));

        Assert.Equal(Setup, Target(await admin.GetAsync("/members")));
        Assert.Equal(Setup, Target(await PostAsync(admin, "/settings/sign-in")));
        Assert.Contains("requires a second factor", await admin.GetStringAsync(Setup));

        await ConfirmPasswordAsync(admin);
        Assert.Equal(Setup, Target(await PostAsync(admin, "/profile/tokens")));
        await PostAsync(admin, $"{Setup}?handler=App", ("Key", "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ"), ("code", "081804"));
        Assert.Equal(HttpStatusCode.OK, (await admin.GetAsync("/members")).StatusCode);

        await Club.SendAsync(new RemoveSecondFactor(null), await Club.UserAsync("Admin"));
        Assert.Equal(Setup, Target(await admin.GetAsync("/members")));

        await Club.RunAsync("settings", "set", Setting, "false");
        Assert.Equal(HttpStatusCode.OK, (await admin.GetAsync("/members")).StatusCode);
    }

    [Fact]
    public async Task It_spares_members_and_tokens_follows_a_promotion_and_lets_anyone_sign_out()
    {
        var (script, ilka) = (await Club.ApiAsync("Kassenwart"), await Club.AddUserAsync(Ilka, "Mitglied"));
        await Club.SetAsync(Setting, "true");
        var browser = await SignedInAsync();
        Assert.Equal((Ilka, HttpStatusCode.OK), (await WhoAsync(browser), (await script.GetAsync("members")).StatusCode));

        await Club.SendAsync(new AssignRole(ilka.UserId!.Value, "Vorstand"));

        Assert.Equal(Setup, Target(await browser.GetAsync("/members/export?format=csv&everything=true")));
        Assert.Equal("/sign-in", Target(await PostAsync(browser, "/sign-out")));
    }
}
