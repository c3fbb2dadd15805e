using System.Net;
using Mila.Accounts.Application.SecondFactors;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;

namespace Mila.Modules.Tests.Accounts;

public sealed class SecondFactorTests : AccountTest
{
    // RFC 6238, appendix B: the key "12345678901234567890", and the last six digits of its codes at 1111111109 and 1234567890.
    private const string Key = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";
    private const string FirstCode = "081804";
    private const string LaterCode = "005924";
    private const string Step = "/sign-in/second-factor";

    private IReadOnlyList<string> _recoveryCodes = [];

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        Club.Clock.AdjustTime(DateTimeOffset.FromUnixTimeSeconds(1111111109));
        var ilka = await Club.AddUserAsync(Ilka, "Admin");
        Assert.Equal("wrong_code", (await Club.RefusalAsync(new SetUpAuthenticatorApp(Key, LaterCode), ilka)).Code);
        _recoveryCodes = await Club.SendAsync(new SetUpAuthenticatorApp(Key, FirstCode), ilka);
        Club.Clock.AdjustTime(DateTimeOffset.FromUnixTimeSeconds(1234567890));
    }

    [Fact]
    public async Task A_password_alone_is_not_enough_and_each_code_counts_once()
    {
        Assert.Null(await WhoAsync(await SignedInAsync()));

        foreach (var code in new[] { "005 924", _recoveryCodes[3].ToUpperInvariant() })
        {
            Assert.Equal((Ilka, null), (await WithCodeAsync(code), await WithCodeAsync(code)));
        }

        Assert.DoesNotContain(Key, (await Club.QueryAsync<string>("SELECT u::text FROM accounts.users u")).Single());
    }

    [Fact]
    public async Task A_code_without_the_first_factor_is_worth_nothing()
    {
        var browser = await BrowserAsync();

        Assert.Equal(HttpStatusCode.Conflict, (await browser.SubmitAsync(Step, ("code", LaterCode))).StatusCode);
        Assert.Null(await WhoAsync(browser));
    }

    [Theory]
    [InlineData("/magic-link")]
    [InlineData("/forgot-password")]
    public async Task Neither_a_magic_link_nor_a_reset_gets_round_it(string page)
    {
        await Club.SetAsync("sign_in.magic_link", "true");
        var browser = await BrowserAsync();

        Assert.Equal(Step, Target(await ChoosePasswordAsync(browser, await LinkFromAsync(page))));
        Assert.Null(await WhoAsync(browser));
        await browser.SubmitAsync(Step, ("code", LaterCode));
        Assert.Equal(Ilka, await WhoAsync(browser));
    }

    [Fact]
    public async Task Ten_wrong_codes_lock_the_step_even_if_the_password_is_entered_anew()
    {
        for (var attempt = 0; attempt < 10; attempt++)
        {
            await WithCodeAsync("000000");
        }

        Assert.Equal(HttpStatusCode.TooManyRequests, (await (await SignedInAsync()).SubmitAsync(Step, ("code", LaterCode))).StatusCode);
    }

    [Fact]
    public async Task The_reset_command_is_the_way_back_in_even_where_openid_is_the_only_way()
    {
        (Club.Environment["OIDC_BASE_URL"], Club.Environment["OIDC_CLIENT_ID"], Club.Environment["OIDC_ONLY"]) = (
            "https://id.example", "mila", "true");
        var browser = await BrowserAsync();

        await ChoosePasswordAsync(browser, new Uri((await Club.RunAsync("users", "reset-password", Ilka)).Output.Trim()).PathAndQuery);

        Assert.Equal(Ilka, await WhoAsync(browser));
    }

    [Fact]
    public async Task A_new_password_leaves_a_locked_second_step_locked_and_an_admin_lifts_it()
    {
        await WithCodeAsync("000000");
        await Club.QueryAsync<int>("UPDATE accounts.lockouts SET failures = 10");
        var (browser, id) = (await BrowserAsync(), (await Club.SendAsync(new FindUser(Ilka)))!.Id);

        await ChoosePasswordAsync(browser, await LinkFromAsync("/forgot-password"));
        Assert.NotNull((await Club.SendAsync(new GetUserStanding(id))).LockedOutUntil);
        Assert.Equal(HttpStatusCode.TooManyRequests, (await browser.SubmitAsync(Step, ("code", LaterCode))).StatusCode);

        await Club.SendAsync(new LiftLockout(id));
        await browser.SubmitAsync(Step, ("code", LaterCode));
        Assert.Equal(Ilka, await WhoAsync(browser));
    }

    [Fact]
    public async Task Recovery_codes_are_replaced_after_a_question_and_neither_a_reload_nor_the_same_form_voids_the_new_ones()
    {
        const string Page = "/profile/second-factor";
        var browser = await SignedInAsync();
        await browser.SubmitAsync(Step, ("code", LaterCode));
        await ConfirmPasswordAsync(browser);
        var stamp = (await browser.GetStringAsync(Page)).Split("name=\"stamp\" value=\"")[1].Split('"')[0];
        var question = await PostAsync(browser, $"{Page}?handler=RecoveryCodes", ("stamp", stamp));

        Assert.Equal(Page, Target(await AgreeAsync(browser, question)));
        var code = (await browser.GetStringAsync(Page)).Split("</textarea>")[0][^11..];

        Assert.DoesNotContain(code, await browser.GetStringAsync(Page));
        Assert.Contains("nothing was replaced", await TextAsync(await AgreeAsync(browser, question)));
        Assert.Equal((null, Ilka), (await WithCodeAsync(_recoveryCodes[0]), await WithCodeAsync(code)));
        Assert.Equal(1, await TimesInHistoryAsync("Way of signing in set: Recovery codes"));
    }

    [Fact]
    public async Task A_form_from_an_older_tab_does_not_replace_the_app()
    {
        var ilka = TestClub.ActorWith(PermissionSet.Admin, (await Club.SendAsync(new FindUser(Ilka)))!.Id);

        Assert.Equal("app_is_set_up", (await Club.RefusalAsync(new SetUpAuthenticatorApp(Key, LaterCode), ilka)).Code);
    }

    private async Task<string?> WithCodeAsync(string code)
    {
        var browser = await SignedInAsync();
        await browser.SubmitAsync(Step, ("code", code));
        return await WhoAsync(browser);
    }
}
