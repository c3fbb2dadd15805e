using System.Net;
using Mila.Accounts.Application.SecondFactors;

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

    private async Task<string?> WithCodeAsync(string code)
    {
        var browser = await SignedInAsync();
        await browser.SubmitAsync(Step, ("code", code));
        return await WhoAsync(browser);
    }
}
