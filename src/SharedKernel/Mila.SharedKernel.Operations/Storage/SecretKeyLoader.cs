using Microsoft.Extensions.Configuration;
using Mila.SharedKernel.Infrastructure.Secrets;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.SharedKernel.Operations.Storage;

/// <summary>Takes <c>MILA_SECRET_KEY</c>, or else the key in the data folder, which it generates if it is missing.</summary>
public static class SecretKeyLoader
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
}
