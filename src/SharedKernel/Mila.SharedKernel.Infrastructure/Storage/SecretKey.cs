using System.Security.Cryptography;
using System.Text;
using Microsoft.Extensions.Configuration;

namespace Mila.SharedKernel.Infrastructure.Storage;

/// <summary><c>MILA_SECRET_KEY</c>, or the key that Mila generated into its data folder.</summary>
public sealed class SecretKey(string text)
{
    private const int ShortestLength = 32;

    public static SecretKey Load(IConfiguration environment, DataFolder folder)
    {
        if (environment.Secret("MILA_SECRET_KEY") is { } given)
        {
            return given.Length >= ShortestLength
                ? new(given)
                : throw new EnvironmentException($"MILA_SECRET_KEY needs {ShortestLength} characters or more.");
        }

        try
        {
            var path = folder.Entry("secret-key");
            return PrivateFiles.ReadOrCreateSecret(path) is { Length: >= ShortestLength } stored
                ? new(stored)
                : throw new EnvironmentException(
                    $"The secret key in {path} is damaged. Restore the file. If you delete it instead, Mila makes a new key "
                    + "and can no longer read the secrets it has stored.");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw folder.Unusable(exception);
        }
    }

    /// <summary>A key of 32 bytes for one purpose.</summary>
    public byte[] Derive(string purpose) =>
        HKDF.DeriveKey(HashAlgorithmName.SHA256, Encoding.UTF8.GetBytes(text), 32, info: Encoding.UTF8.GetBytes(purpose));
}
