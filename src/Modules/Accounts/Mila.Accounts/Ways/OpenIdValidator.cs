using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Mila.Accounts.Ways;

/// <summary>The protocol's checks as ASP.NET Core sets them up, with an <c>at_hash</c> that real providers pass.</summary>
internal sealed class OpenIdValidator : OpenIdConnectProtocolValidator
{
    // The handler checks the state itself.
    public OpenIdValidator() => (RequireStateValidation, NonceLifetime) = (false, TimeSpan.FromMinutes(15));

    // OpenID Connect takes the hash of the ID token's algorithm, which for Ed25519 is SHA-512. Rauthy takes that of the access token's.
    // The value is signed and its length tells the hash, so whichever of the three it is binds the access token.
    protected override void ValidateAtHash(OpenIdConnectProtocolValidationContext validationContext)
    {
        var claimed = validationContext.ValidatedIdToken.Payload["at_hash"] as string;
        var accessToken = Encoding.ASCII.GetBytes(validationContext.ProtocolMessage.AccessToken);
        byte[][] hashes = [SHA256.HashData(accessToken), SHA384.HashData(accessToken), SHA512.HashData(accessToken)];
        if (hashes.All(hash => Base64Url.EncodeToString(hash.AsSpan(0, hash.Length / 2)) != claimed))
        {
            throw new RuleViolationException(Handshake.Failed(Phrase.Of("Its access token does not match the ID token’s at_hash.")));
        }
    }
}
