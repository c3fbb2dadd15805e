using System.Buffers.Text;
using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Mila.Accounts.Application.Identities;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Contracts;
using Mila.Accounts.Ways;

namespace Mila.Modules.Tests.Accounts;

public sealed class OutsideSignInTests : ProviderTest
{
    private const string Claim = "/sign-in/link";

    [Theory]
    [InlineData("basic")]
    [InlineData("post")]
    public async Task An_unknown_identity_becomes_a_user_with_the_default_role_at_an_issuer_with_a_path(string authentication)
    {
        await Club.SetAsync("oidc.client_authentication", authentication);
        var browser = await BrowserAsync();

        Assert.Equal("/profile/tokens", Target(await TravelAsync(browser, "openid?return_url=%2Fprofile%2Ftokens")));
        Assert.Contains("Your role: Mitglied", await browser.GetStringAsync("/profile"));
    }

    [Theory]
    [InlineData("nonce", "another", "nonce")]
    [InlineData("aud", "another-app", "is meant for “another-app”")]
    [InlineData("iss", "https://elsewhere.example", "Issuer")]
    [InlineData("exp", 1_000_000_000, "Lifetime")]
    public async Task A_token_with_a_wrong_claim_signs_nobody_in(string claim, object value, string cause)
    {
        Provider.Claims[claim] = value;

        await AssertRefusedAsync(cause);
    }

    [Fact]
    public async Task A_further_audience_must_be_trusted_and_never_replaces_milas_own()
    {
        Provider.Claims["aud"] = new[] { "mila", "another-app" };
        await AssertRefusedAsync("trusted audiences");

        await Club.SetAsync("oidc.trusted_audiences", "third, another-app");
        Provider.Claims["aud"] = "another-app";
        await AssertRefusedAsync("Audience");

        Provider.Claims["aud"] = new[] { "mila", "another-app" };
        Assert.Equal(Ilka, await ArrivesAsAsync());
    }

    [Fact]
    public async Task A_signature_must_be_right_and_one_that_mila_cannot_verify_says_what_to_set()
    {
        Provider.Tamper = token => $"{token[..^8]}AAAAAAAA";
        await AssertRefusedAsync("Signature");

        Provider.Tamper = token => Base64Url.EncodeToString("""{"alg":"HS256"}"""u8) + token[token.IndexOf('.')..];
        await AssertRefusedAsync("give this client a signing key");
    }

    [Fact]
    public async Task Only_the_browser_that_left_can_come_back()
    {
        var (left, other) = (await BrowserAsync(), await BrowserAsync());

        var answer = await other.GetAsync(Provider.Approve((await left.GetAsync("/sign-in/with/openid")).Headers.Location!));

        Assert.Equal((HttpStatusCode.Conflict, null), (answer.StatusCode, await WhoAsync(other)));
    }

    [Fact]
    public async Task The_test_button_tells_a_wrong_issuer_a_wrong_path_and_a_wrong_secret_apart()
    {
        Assert.False((await Club.TryAsync(new TestOpenId())).Failed);

        await Club.SetAsync("oidc.client_secret", "mistyped");
        Assert.Equal("invalid_client", (await Club.RefusalAsync(new TestOpenId())).Code);

        Provider.ClaimedIssuer = "https://id.example/other";
        Assert.Contains(
            "calls itself “https://id.example/other”", await TextAsync(await (await BrowserAsync()).GetAsync("/sign-in/with/openid")));

        await Club.SetAsync("oidc.base_url", Provider.Address.AbsoluteUri);
        Assert.EndsWith("openid-configuration: HTTP 404", $"{(await Club.RefusalAsync(new TestOpenId())).Message}");
    }

    [Fact]
    public async Task An_address_in_other_letter_case_is_the_same_user_whose_password_is_asked_before_linking()
    {
        await Club.AddUserAsync(Ilka, "Vorstand");
        Provider.Claims["email"] = "Ilka@Example.ORG";
        var browser = await BrowserAsync();

        Assert.Equal(Claim, Target(await TravelAsync(browser)));
        await browser.SubmitAsync(Claim, ("password", "mistyped"));
        Assert.Equal((null, null), (await WhoAsync(browser), await ArrivesAsAsync()));
        await browser.SubmitAsync(Claim, ("password", TestAccounts.Password));

        Assert.Equal((Ilka, Ilka), (await WhoAsync(browser), await ArrivesAsAsync()));
        Assert.Single(await Club.QueryAsync<Guid>("SELECT id FROM accounts.users"));
    }

    [Fact]
    public async Task A_user_without_any_credential_is_linked_at_once_only_by_a_verified_address()
    {
        await Club.SendAsync(new CreateUser(Ilka, null));

        Provider.Claims["email_verified"] = false;
        Assert.Null(await ArrivesAsAsync());
        Provider.Claims["email_verified"] = true;
        Assert.Equal(Ilka, await ArrivesAsAsync());
        Provider.Claims["sub"] = "2";
        Assert.Null(await ArrivesAsAsync());
    }

    [Fact]
    public async Task An_unverified_address_links_after_a_confirmation_by_mail()
    {
        await Club.SendAsync(new CreateUser(Ilka, null));
        Provider.Claims["email_verified"] = false;
        var browser = await BrowserAsync();
        await TravelAsync(browser);

        await browser.SubmitAsync($"{Claim}?handler=Mail");
        Assert.Equal(Claim, Target(await browser.SubmitAsync((await Club.MailToAsync(Ilka)).Single().Path)));
        await browser.SubmitAsync($"{Claim}?handler=Link");

        Assert.Equal(Ilka, await ArrivesAsAsync());
    }

    [Fact]
    public async Task An_identity_stays_with_its_user_and_goes_only_if_they_have_another_way_in()
    {
        await ArrivesAsAsync();
        var identity = Assert.Single(await Club.QueryAsync<Guid>("SELECT id FROM accounts.identities"));
        var (owner, other) = (await Club.SendAsync(new FindUser(Ilka)), await Club.UserAsync("Admin"));

        await Club.SendAsync(new UnlinkIdentity(identity), other);
        var refusal = await Club.RefusalAsync(new UnlinkIdentity(identity), TestClub.ActorWith(PermissionSet.OwnData, owner!.Id));

        Assert.Equal(("last_way_in", Ilka), (refusal.Code, await ArrivesAsAsync()));
    }

    [Fact]
    public async Task Whoever_merely_claimed_an_address_loses_the_user_to_its_owner()
    {
        Provider.Claims["email_verified"] = false;
        var claimant = await BrowserAsync();
        await TravelAsync(claimant);
        Assert.False((await Club.SendAsync(new FindUser(Ilka)))!.IsConfirmed);

        await ChoosePasswordAsync(await BrowserAsync(), await LinkFromAsync("/forgot-password"));

        Assert.Equal((null, null), (await WhoAsync(claimant), await ArrivesAsAsync()));
    }

    [Fact]
    public async Task A_verified_address_that_changed_at_theProvider_is_taken_over_unless_it_collides()
    {
        await ArrivesAsAsync();

        Provider.Claims["email"] = (await Club.UserAsync("Admin")).Name;
        Assert.Equal(Ilka, await ArrivesAsAsync());
        (Provider.Claims["email"], Provider.Claims["email_verified"]) = ("new@example.org", false);
        Assert.Equal(Ilka, await ArrivesAsAsync());
        Provider.Claims["email_verified"] = true;
        Assert.Equal("new@example.org", await ArrivesAsAsync());
    }

    [Fact]
    public async Task The_admin_group_makes_and_unmakes_admins_but_never_the_last()
    {
        await Club.SetAsync("oidc.admin_group_name", "board");

        Assert.Contains("Your role: Admin", await ProfileWithAsync("choir", "board"));
        Assert.Contains("Your role: Admin", await ProfileWithAsync("choir"));
        await Club.UserAsync("Admin");
        Assert.Contains("Your role: Mitglied", await ProfileWithAsync("choir"));

        async Task<string> ProfileWithAsync(params string[] groups)
        {
            Provider.Claims["groups"] = groups;
            var browser = await BrowserAsync();
            await TravelAsync(browser);
            return await browser.GetStringAsync("/profile");
        }
    }

    [Fact]
    public async Task Where_openid_is_the_only_way_no_other_works()
    {
        var admin = await Club.UserAsync("Admin");
        await SetClientAsync("github");
        await Club.SetAsync("oidc.only", "true");
        var browser = await BrowserAsync();

        Assert.Equal("way_is_off", (await Club.RefusalAsync(new CheckPassword(admin.Name, TestAccounts.Password), Actor.Anonymous)).Code);
        Assert.Equal(HttpStatusCode.NotFound, (await browser.GetAsync("/forgot-password")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await browser.GetAsync("/sign-in/with/github")).StatusCode);
        Assert.Equal(Ilka, await ArrivesAsAsync());
    }

    [Theory]
    [InlineData("github", "https://github.com/login/oauth/authorize")]
    [InlineData("google", "https://accounts.google.com/o/oauth2/v2/auth")]
    [InlineData("oauth", "https://id.example/authorize")]
    public async Task A_publicProvider_creates_no_user_until_it_is_allowed_to(string way, string authorization)
    {
        var admin = await Club.SignedInClientAsync();
        (string, string)[] form =
        [
            ($"{way}.client_id", "mila"), ($"{way}.client_secret", "secret"), ("oauth.authorization_url", authorization),
            ("oauth.token_url", "https://id.example/token"), ("oauth.user_url", "https://id.example/v1/userinfo"),
        ];
        await admin.SubmitAsync($"/settings/sign-in/{way}", form);

        Assert.StartsWith($"{authorization}?", Target(await admin.GetAsync($"/sign-in/with/{way}")));
        Assert.Null(await ArrivesAsAsync(way));
        await admin.SubmitAsync($"/settings/sign-in/{way}", [.. form, ($"{way}.creates_users", "true")]);
        Assert.Equal(Ilka, await ArrivesAsAsync(way));
    }

    [Fact]
    public async Task Of_githubs_addresses_only_the_verified_primary_one_counts()
    {
        await SetClientAsync("github");
        await Club.SetAsync("github.creates_users", "true");
        Provider.Claims["email_verified"] = false;

        Assert.Null(await ArrivesAsAsync("github"));
        Assert.Empty(await Club.QueryAsync<Guid>("SELECT id FROM accounts.users"));
    }

    [Theory]
    [InlineData("openid", "error=access_denied", "Die Anmeldung wurde beim Anbieter abgebrochen oder abgelehnt.")]
    [InlineData("google", "error=access_denied", "Die Anmeldung wurde beim Anbieter abgebrochen oder abgelehnt.")]
    [InlineData("google", "code=granted", "Seine Benutzerdaten enthalten weder „sub“ noch „id“.")]
    public async Task A_German_reader_is_told_in_German_why_theProvider_signed_nobody_in(string way, string reply, string words)
    {
        await SetClientAsync("google");
        Provider.Claims.Remove("sub");
        var browser = await BrowserAsync();
        browser.DefaultRequestHeaders.AcceptLanguage.ParseAdd("de");

        var back = Provider.Approve((await browser.GetAsync($"/sign-in/with/{way}")).Headers.Location!);
        var answer = await browser.GetAsync(back.Replace("code=granted", reply));

        Assert.Contains(words, await TextAsync(answer));
    }

    [Fact]
    public async Task The_documented_example_of_a_new_way_signs_in()
    {
        var source = await File.ReadAllTextAsync(Path.Combine(Repository.Root, "tests", "Mila.Modules.Tests", "Accounts", "GitLabWay.cs"));
        var manual = await File.ReadAllTextAsync(Path.Combine(Repository.Root, "docs", "signing-in.md"));
        Assert.Contains(source[source.IndexOf("internal sealed", StringComparison.Ordinal)..], manual);
        (Club.Environment["GITLAB_CLIENT_ID"], Club.Environment["GITLAB_CLIENT_SECRET"]) = ("mila", "secret");
        Club.Adjust += services => services.AddScoped<ISignInWay, GitLabWay>();
        await Club.SendAsync(new CreateUser(Ilka, null));

        Assert.Contains("Sign in with GitLab", await (await BrowserAsync()).GetStringAsync("/sign-in"));
        Assert.Equal(Ilka, await ArrivesAsAsync("gitlab"));
    }
}
