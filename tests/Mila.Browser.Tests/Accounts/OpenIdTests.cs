using System.Buffers.Text;
using System.Diagnostics;
using System.Security.Cryptography;
using Mila.Browser.Tests.Support;

namespace Mila.Browser.Tests.Accounts;

public sealed class OpenIdTests : BrowserTest
{
    [Theory]
    [InlineData("client_secret_basic", "RS256")]
    [InlineData("client_secret_jwt", "EdDSA")]
    [InlineData("private_key_jwt", "Ed25519")]
    public async Task An_admin_sets_up_a_real_provider_and_a_user_links_it_with_their_password(string authentication, string algorithm)
    {
        using var key = RSA.Create(2048);
        var publicKey = $$"""{"kty":"RSA","e":"AQAB","n":"{{Base64Url.EncodeToString(key.ExportParameters(false).Modulus)}}"}""";
        var script = Path.Combine(Repository.Root, "tests", "Mila.Browser.Tests", "Accounts", "oidc-provider.mjs");
        var callback = $"{(await ServerAsync()).Address}sign-in/with/openid/callback";
        using var provider = Process.Start(
            new ProcessStartInfo("node", [script, callback, authentication, publicKey, algorithm])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        try
        {
            var issuer = await provider.StandardOutput.ReadLineAsync()
                ?? throw new InvalidOperationException(await provider.StandardError.ReadToEndAsync());
            await Club.AddUserAsync("ilka@example.org", "Vorstand");
            var page = await SignInAsync();
            await page.GotoAsync("/settings/sign-in/openid");
            await page.Field("The provider’s address (issuer)").FillAsync(issuer);
            await page.Field("Client ID").FillAsync("mila");
            await page.Field("Client secret").FillAsync("a secret: 100%+, and long enough to sign with");
            await page.Field("Private key").FillAsync(key.ExportPkcs8PrivateKeyPem());
            await page.Field("Client authentication").SelectOptionAsync(new SelectOptionValue { Label = authentication });
            await page.Button("Save and test").ClickAsync();
            await Expect(page.Locator("main")).ToContainTextAsync("The provider answers and knows this client.");
            await page.InspectAsync("openid-settings");
            await page.Button("Sign out").ClickAsync();

            await page.Link("Sign in with OpenID").ClickAsync();
            await page.FillAsync("[name=login]", "ilka");
            await page.FillAsync("[name=password]", "any");
            await page.Button("Sign-in").ClickAsync();
            await page.Button("Continue").ClickAsync();
            await page.FillAsync("#password", TestAccounts.Password);
            await page.InspectAsync("claim-identity");
            await page.Button("Link OpenID").ClickAsync();
            await page.Button("Sign out").ClickAsync();

            await page.Link("Sign in with OpenID").ClickAsync();
            await Expect(page.Locator(".menu-account")).ToHaveTextAsync("ilka@example.org");
        }
        finally
        {
            provider.Kill();
        }
    }
}
