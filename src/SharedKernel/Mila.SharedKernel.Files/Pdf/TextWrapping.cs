using System.Globalization;
using System.Text.RegularExpressions;
using PdfSharp.Drawing;

namespace Mila.SharedKernel.Files.Pdf;

public static partial class TextWrapping
{
    /// <summary>Breaks text into lines of at most <paramref name="width"/> points, and inside a word only if it fits no line.</summary>
    public static List<string> Wrap(this XGraphics graphics, string text, XFont font, double width)
    {
        List<string> lines = [];
        foreach (var paragraph in text.ReplaceLineEndings("\n").Split('\n'))
        {
            var line = "";
            foreach (var piece in PiecesOf(paragraph))
            {
                if (line.Length > 0 && !Fits(line + piece))
                {
                    lines.Add(line.TrimEnd());
                    line = "";
                }

                line += piece;
            }

            lines.Add(line.TrimEnd());
        }

        return lines;

        IEnumerable<string> PiecesOf(string paragraph) =>
            Fits(paragraph) ? [paragraph] : Words(paragraph).SelectMany(word => Fits(word) ? [word] : Letters(word));

        bool Fits(string candidate) => graphics.MeasureString(candidate.TrimEnd(), font).Width <= width;
    }

    /// <summary>The pieces between which a line may break: after spaces and hyphens, and before the @ of an address.</summary>
    public static string[] Words(string text) => BreakOpportunity().Split(text);

    private static IEnumerable<string> Letters(string word)
    {
        for (var letters = StringInfo.GetTextElementEnumerator(word); letters.MoveNext();)
        {
            yield return letters.GetTextElement();
        }
    }

    [GeneratedRegex(@"(?<=[ \n])(?! )|(?<=\p{L}-)(?=\p{L})|(?=@)")]
    private static partial Regex BreakOpportunity();
}
