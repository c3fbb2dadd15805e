using System.Security.Cryptography;
using System.Text;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;
using Mila.Accounts.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Ways;

/// <summary>How Mila proves to the provider's token endpoint who it is.</summary>
internal sealed class OpenIdClient(ISettings settings)
{
    // RFC 7518, 3.2: an HMAC key is at least as long as its hash.
    private const int MinSecretBytes = 32;

    private string Id => settings.Get(OpenIdSettings.ClientId);

    public void Authenticate(OpenIdConnectMessage request, HttpClient backchannel, OpenIdConnectConfiguration provider)
    {
        var secret = settings.Get(OpenIdSettings.ClientSecret);
        switch (settings.Get(OpenIdSettings.Authentication))
        {
            case ClientAuthentication.PrivateKeyJwt:
                AssertWithPrivateKey(request, provider.Issuer);
                break;
            case ClientAuthentication.ClientSecretJwt:
                Assert(request, provider.Issuer, SigningWith(secret));
                break;
            case ClientAuthentication.Post when secret.Length > 0:
                request.ClientSecret = secret;
                break;
            case ClientAuthentication.Basic when secret.Length > 0:
                // RFC 6749, 2.3.1: both parts are form-encoded first.
                var pair = $"{Uri.EscapeDataString(Id)}:{Uri.EscapeDataString(secret)}";
                backchannel.DefaultRequestHeaders.Authorization = new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes(pair)));
                break;
        }
    }

    private static SigningCredentials SigningWith(string secret) => Encoding.UTF8.GetBytes(secret) is { Length: >= MinSecretBytes } key
        ? new(new SymmetricSecurityKey(key), SecurityAlgorithms.HmacSha256)
        : throw new RuleViolationException(Error.Conflict(
            "short_secret", Phrase.Of("client_secret_jwt needs a client secret of at least {0} characters.", MinSecretBytes)));

    private static SigningCredentials ImportEither(RSA rsa, ECDsa curve, string pem)
    {
        if (TryImport(rsa, pem))
        {
            return new(new RsaSecurityKey(rsa), SecurityAlgorithms.RsaSha256);
        }

        return TryImport(curve, pem)
            ? new(new ECDsaSecurityKey(curve), $"ES{Math.Min(curve.KeySize, 512)}")
            : throw new RuleViolationException(
                Error.Conflict("unreadable_key", Phrase.Of("The private key is not an RSA or EC key in PEM form.")));
    }

    private static bool TryImport(AsymmetricAlgorithm key, string pem)
    {
        try
        {
            key.ImportFromPem(pem);
            return pem.Contains("PRIVATE KEY", StringComparison.Ordinal);
        }
        catch (Exception unreadable) when (unreadable is ArgumentException or CryptographicException)
        {
            return false;
        }
    }

    private void AssertWithPrivateKey(OpenIdConnectMessage request, string issuer)
    {
        // A one-line field turns the key's line breaks into nothing, and PEM needs one on each side of the body.
        var pem = settings.Get(OpenIdSettings.PrivateKey).Replace("KEY-----", "KEY-----\n").Replace("-----END", "\n-----END");
        using var rsa = RSA.Create();
        using var curve = ECDsa.Create();
        Assert(request, issuer, ImportEither(rsa, curve, pem));
    }

    private void Assert(OpenIdConnectMessage request, string issuer, SigningCredentials signing)
    {
        signing.CryptoProviderFactory = new() { CacheSignatureProviders = false };
        request.ClientAssertionType = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
        request.ClientAssertion = new JsonWebTokenHandler { TokenLifetimeInMinutes = 2 }.CreateToken(new SecurityTokenDescriptor
        {
            Issuer = Id,
            Audience = issuer,
            Claims = new Dictionary<string, object> { ["sub"] = Id, ["jti"] = SecretToken.New().Text },
            SigningCredentials = signing,
        });
    }
}
