using System.Security.Cryptography;

namespace Mila.SharedKernel.Files.Store;

/// <summary>A file on its way into the store.</summary>
/// <param name="Name">As the sender gave it.</param>
/// <param name="Open">Gives the content from its start, each time.</param>
public sealed record IncomingFile(string? Name, long Size, Func<Stream> Open)
{
    public static IncomingFile Of(string? name, byte[] content) => new(name, content.Length, () => new MemoryStream(content));

    /// <summary>What <see cref="StoredFile.Sha256"/> will be, to find a file that is already there.</summary>
    public async Task<string> HashAsync(CancellationToken cancellation)
    {
        await using var content = Open();
        return Convert.ToHexStringLower(await SHA256.HashDataAsync(content, cancellation));
    }
}
