using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;

namespace Mila.SharedKernel.Files.Pdf;

public static class PdfBundle
{
    /// <summary>The pages of these files in one.</summary>
    public static byte[] Of(IEnumerable<byte[]> files)
    {
        using var bundle = new PdfDocument();
        foreach (var file in files)
        {
            using var source = PdfReader.Open(new MemoryStream(file), PdfDocumentOpenMode.Import);
            foreach (var page in source.Pages)
            {
                bundle.AddPage(page);
            }
        }

        using var output = new MemoryStream();
        bundle.Save(output);
        return output.ToArray();
    }
}
