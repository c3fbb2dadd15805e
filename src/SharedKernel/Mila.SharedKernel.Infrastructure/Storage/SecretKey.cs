using System.Security.Cryptography;
using System.Text;
using Microsoft.Extensions.Configuration;

namespace Mila.SharedKernel.Infrastructure.Storage;

/// <summary><c>MILA_SECRET_KEY</c>, or the key that Mila generated into its data folder.</summary>
public sealed class SecretKey(string text)
{
    public static SecretKey Load(IConfiguration environment, DataFolder folder)
    {
        if (environment.Secret("MILA_SECRET_KEY") is { } given)
        {
            return given.Length >= 32 ? new(given) : throw new EnvironmentException("MILA_SECRET_KEY needs 32 characters or more.");
        }

        var path = Path.Combine(Directory.CreateDirectory(folder.Path).FullName, "secret-key");
        if (!File.Exists(path))
        {
            File.WriteAllText(path, RandomNumberGenerator.GetHexString(64, lowercase: true));
        }

        return new(File.ReadAllText(path).Trim());
    }

    /// <summary>A key of 32 bytes for one purpose.</summary>
    public byte[] Derive(string purpose) =>
        HKDF.DeriveKey(HashAlgorithmName.SHA256, Encoding.UTF8.GetBytes(text), 32, info: Encoding.UTF8.GetBytes(purpose));
}
