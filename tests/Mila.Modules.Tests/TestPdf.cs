using UglyToad.PdfPig;

namespace Mila.Modules.Tests;

internal static class TestPdf
{
    /// <summary>The words of each page, with a space between them.</summary>
    public static async Task<List<string>> PagesAsync(this Download download)
    {
        using var pdf = PdfDocument.Open(await download.BytesAsync());
        return [.. pdf.GetPages().Select(page => string.Join(' ', page.GetWords().Select(word => word.Text)))];
    }
}
