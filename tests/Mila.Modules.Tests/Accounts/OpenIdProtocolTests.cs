using System.Buffers.Text;
using System.Security.Cryptography;
using Microsoft.AspNetCore.WebUtilities;
using Mila.Accounts.Application.Identities;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Modules.Tests.Accounts;

public sealed class OpenIdProtocolTests : ProviderTest
{
    [Fact]
    public async Task An_EdDSA_token_counts_under_either_name_but_only_as_it_was_signed()
    {
        foreach (var algorithm in new[] { "EdDSA", "Ed25519" })
        {
            Provider.Algorithm = algorithm;
            Assert.Equal(Ilka, await ArrivesAsAsync());
        }

        Func<string, string>[] damages =
        [
            token => $"{token[..^8]}AAAAAAAA",
            token => token[..^6],
            token => token[..(token.LastIndexOf('.') + 1)],
            token => Base64Url.EncodeToString("""{"alg":"RS256","kid":"2"}"""u8) + token[token.IndexOf('.')..],
            token => Base64Url.EncodeToString("""{"alg":"EdDSA","kid":"1"}"""u8) + token[token.IndexOf('.')..],
        ];
        foreach (var damage in damages)
        {
            Provider.Tamper = damage;
            await AssertRefusedAsync("Signature");
        }
    }

    [Fact]
    public async Task The_hash_of_the_access_token_may_follow_either_tokens_algorithm_but_must_be_right()
    {
        byte[] sha256 = SHA256.HashData("access"u8)[..16], sha512 = SHA512.HashData("access"u8)[..32];
        foreach (var (algorithm, hash) in new[] { ("EdDSA", sha512), ("RS256", sha256), ("RS256", sha512), ("EdDSA", sha256) })
        {
            (Provider.Algorithm, Provider.Claims["at_hash"]) = (algorithm, Base64Url.EncodeToString(hash));
            Assert.Equal(Ilka, await ArrivesAsAsync());
        }

        foreach (var wrong in new[] { SHA512.HashData("another"u8)[..32], sha512[..3] })
        {
            Provider.Claims["at_hash"] = Base64Url.EncodeToString(wrong);
            await AssertRefusedAsync("at_hash");
        }
    }

    [Fact]
    public async Task A_secret_that_is_too_short_to_sign_with_says_so()
    {
        await Club.SetAsync("oidc.client_authentication", "client_secret_jwt");

        Assert.Equal("short_secret", (await Club.RefusalAsync(new TestOpenId())).Code);
        await AssertRefusedAsync("at least 32 characters");
    }

    [Fact]
    public async Task Further_parameters_reach_the_provider_and_never_replace_milas_own()
    {
        const string Key = "oidc.authorization_parameters";
        await Club.SetAsync(Key, "prompt=login&ui_locales=de+en&login_hint=a%26b&kc_idp_hint=");

        var asked = QueryHelpers.ParseQuery((await (await BrowserAsync()).GetAsync("/sign-in/with/openid")).Headers.Location!.Query);

        Assert.Equal("login|de en|a&b|", $"{asked["prompt"]}|{asked["ui_locales"]}|{asked["login_hint"]}|{asked["kc_idp_hint"]}");
        Assert.Equal(Ilka, await ArrivesAsAsync());
        foreach (var (typed, code) in new[] { ("State=x", "reserved"), ("prompt", "invalid"), ("a=1&a=2", "invalid"), ("=1", "invalid") })
        {
            Assert.StartsWith(code, (await Club.RefusalAsync(new ChangeSettings(new Dictionary<string, string?> { [Key] = typed }))).Code);
        }
    }

    [Fact]
    public async Task A_global_issuer_works_with_a_discovery_address_and_must_still_be_the_one_that_is_set()
    {
        var discovery = $"{Provider.Issuer}.well-known/openid-configuration";
        Provider.Claims["iss"] = Provider.ClaimedIssuer = Provider.Address.AbsoluteUri;
        Assert.Contains($"{discovery} as the discovery address", $"{(await Club.RefusalAsync(new TestOpenId())).Message}");

        await Club.SetAsync("oidc.discovery_url", discovery);
        Assert.Equal("wrong_issuer", (await Club.RefusalAsync(new TestOpenId())).Code);

        await Club.SetAsync("oidc.base_url", Provider.ClaimedIssuer);
        Assert.Equal(Ilka, await ArrivesAsAsync());
    }
}
