using Microsoft.AspNetCore.Http;

namespace Mila.SharedKernel.Web.Requests;

public static class UploadedFiles
{
    public static async Task<byte[]> ReadAllBytesAsync(this IFormFile file, CancellationToken cancellation)
    {
        var content = new byte[file.Length];
        await using var stream = file.OpenReadStream();
        await stream.ReadExactlyAsync(content, cancellation);
        return content;
    }
}
