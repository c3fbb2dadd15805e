using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Mila.Testing;

public static partial class PdfWords
{
    /// <summary>The text as it is laid out, with one space between its words.</summary>
    public static async Task<string> ReadAsync(string path)
    {
        using var reader = Process.Start("pdftotext", ["-layout", path, $"{path}.txt"]);
        await reader.WaitForExitAsync();
        return Spaces().Replace(await File.ReadAllTextAsync($"{path}.txt"), " ");
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
