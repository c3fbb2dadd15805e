using System.Security.Cryptography;
using System.Text;

namespace Mila.SharedKernel.Infrastructure.Secrets;

/// <summary><c>MILA_SECRET_KEY</c>, or the key that Mila generated into its data folder.</summary>
public sealed class SecretKey(string text)
{
    /// <summary>A key of 32 bytes for one purpose.</summary>
    public byte[] Derive(string purpose) =>
        HKDF.DeriveKey(HashAlgorithmName.SHA256, Encoding.UTF8.GetBytes(text), 32, info: Encoding.UTF8.GetBytes(purpose));
}
