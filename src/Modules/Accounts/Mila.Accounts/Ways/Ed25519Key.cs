using System.Buffers.Text;
using Microsoft.IdentityModel.Tokens;
using Org.BouncyCastle.Math.EC.Rfc8032;

namespace Mila.Accounts.Ways;

/// <summary>A provider's public key for EdDSA (RFC 8037), which .NET lacks. Bouncy Castle verifies for Microsoft's token handler.</summary>
internal sealed class Ed25519Key : SecurityKey, ICryptoProvider
{
    private readonly byte[] _point;

    private Ed25519Key(JsonWebKey published)
    {
        _point = Base64Url.DecodeFromChars(published.X);
        KeyId = published.Kid;
        CryptoProviderFactory = new() { CustomCryptoProvider = this, CacheSignatureProviders = false };
    }

    public override int KeySize => Ed25519.PublicKeySize * 8;

    /// <summary>The second name is that of RFC 9864.</summary>
    public static bool IsAlgorithm(string algorithm) => algorithm is "EdDSA" or "Ed25519";

    public static IEnumerable<Ed25519Key> In(JsonWebKeySet? published) =>
        from key in published?.Keys ?? []
        where key is { Kty: "OKP", Crv: "Ed25519", Use: null or "" or "sig" }
        where Base64Url.IsValid(key.X, out var length) && length == Ed25519.PublicKeySize
        select new Ed25519Key(key);

    bool ICryptoProvider.IsSupportedAlgorithm(string algorithm, params object[] args) => IsAlgorithm(algorithm);

    object ICryptoProvider.Create(string algorithm, params object[] args) => new Verifier(this, algorithm);

    void ICryptoProvider.Release(object cryptoInstance) => (cryptoInstance as IDisposable)?.Dispose();

    private sealed class Verifier(Ed25519Key key, string algorithm) : SignatureProvider(key, algorithm)
    {
        public override byte[] Sign(byte[] input) => throw new NotSupportedException();

        public override bool Verify(byte[] input, byte[] signature) => Verify(input, 0, input.Length, signature, 0, signature.Length);

        public override bool Verify(
            byte[] input, int inputOffset, int inputLength, byte[] signature, int signatureOffset, int signatureLength) =>
            signatureLength == Ed25519.SignatureSize
            && Ed25519.Verify(signature, signatureOffset, key._point, 0, input, inputOffset, inputLength);

        protected override void Dispose(bool disposing)
        {
        }
    }
}
