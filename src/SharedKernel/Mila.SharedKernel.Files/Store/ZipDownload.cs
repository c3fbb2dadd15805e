using System.IO.Compression;
using Mila.SharedKernel.Files.Tables.Writing;

namespace Mila.SharedKernel.Files.Store;

/// <summary>Several downloads as one. It holds one of them in memory at a time.</summary>
public static class ZipDownload
{
    public static Download Of(string fileName, IReadOnlyList<Download> files) =>
        new(fileName, "application/zip", (output, cancellation) => WriteAsync(files, output, cancellation));

    private static async Task WriteAsync(IReadOnlyList<Download> files, Stream output, CancellationToken cancellation)
    {
        var relay = new AsyncRelay(output);
        await using (var zip = new ZipArchive(relay.Input, ZipArchiveMode.Create, leaveOpen: true))
        {
            List<string> names = [];
            foreach (var file in files)
            {
                names.Add(FileNames.Unused(file.FileName, names));
                await using (var entry = await zip.CreateEntry(names[^1], CompressionLevel.Fastest).OpenAsync(cancellation))
                {
                    await file.WriteAsync(entry, cancellation);
                }

                await relay.ForwardAsync(cancellation);
            }
        }

        await relay.ForwardAsync(cancellation);
    }
}
