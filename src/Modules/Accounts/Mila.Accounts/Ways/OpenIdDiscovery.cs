using Microsoft.IdentityModel.Protocols;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Mila.Accounts.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Ways;

/// <summary>Reads the provider's description and keys, anew for each sign-in, so that a changed key or setting holds at once.</summary>
internal sealed class OpenIdDiscovery(ISettings settings, Handshake handshake)
{
    private const string WellKnown = "/.well-known/openid-configuration";

    public static bool CanVerify(string algorithm) => Ed25519Key.IsAlgorithm(algorithm)
        || algorithm is "RS256" or "RS384" or "RS512" or "PS256" or "PS384" or "PS512" or "ES256" or "ES384" or "ES512";

    public static Error CannotVerify(string algorithm) =>
        Error.Conflict(
            "unsupported_signature",
            Phrase.Of(
                "The provider signs with {0}, which Mila cannot verify. At the provider, give this client a signing key "
                + "(RSA, ECDSA or Ed25519) and leave its tokens unencrypted.",
                algorithm));

    public async Task<Result<OpenIdConnectConfiguration>> ReadAsync(CancellationToken cancellation)
    {
        var issuer = settings.Get(OpenIdSettings.BaseUrl).Replace(WellKnown, "").TrimEnd('/');
        var address = TypedText.Line(settings.Get(OpenIdSettings.DiscoveryUrl)) ?? issuer + WellKnown;
        OpenIdConnectConfiguration provider;
        try
        {
            using var client = handshake.CreateClient();
            var retriever = new HttpDocumentRetriever(client)
            {
                RequireHttps = address.StartsWith("https:", StringComparison.OrdinalIgnoreCase),
            };
            provider = await OpenIdConnectConfigurationRetriever.GetAsync(address, retriever, cancellation);
        }
        catch (Exception failure) when (failure is IOException or ArgumentException or System.Text.Json.JsonException)
        {
            var cause = failure.Data[HttpDocumentRetriever.StatusCode] is Enum status
                ? $"HTTP {status:D}"
                : failure.GetBaseException().Message;
            return Error.Conflict("no_discovery", Phrase.Of("Mila cannot read the provider’s description at {0}: {1}", address, cause));
        }

        if (provider.Issuer?.TrimEnd('/') != issuer)
        {
            return Error.Conflict(
                "wrong_issuer",
                Phrase.Of(
                    "The provider at {0} calls itself “{1}”. Enter that as its address and {2} as the discovery address, "
                    + "or correct it at the provider.",
                    issuer,
                    provider.Issuer,
                    address));
        }

        foreach (var key in Ed25519Key.In(provider.JsonWebKeySet))
        {
            provider.SigningKeys.Add(key);
        }

        return provider.IdTokenSigningAlgValuesSupported is { Count: > 0 } algorithms && !algorithms.Any(CanVerify)
            ? CannotVerify(string.Join(", ", algorithms))
            : provider;
    }
}
