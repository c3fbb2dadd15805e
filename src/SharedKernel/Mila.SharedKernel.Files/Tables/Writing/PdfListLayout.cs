using Mila.SharedKernel.Files.Pdf;
using PdfSharp.Drawing;

namespace Mila.SharedKernel.Files.Tables.Writing;

/// <summary>The paper, type size and column widths of a PDF list, in points.</summary>
internal sealed record PdfListLayout(XSize Paper, XFont Font, XFont HeaderFont, PdfCell[] Header, double[] Widths)
{
    public const double Margin = 40;
    public const double Padding = 4;

    private const double LongestUnbrokenWord = 140;
    private const double NormalSize = 9;
    private const double SmallSize = 8;
    private const double SmallestSize = 6;

    private static readonly XSize Portrait = new(595, 842);
    private static readonly XSize Landscape = new(842, 595);

    public static PdfListLayout Fit(IReadOnlyList<string> columns, List<PdfCell[]> rows)
    {
        PdfCell[] header =
            [.. columns.Select((name, column) => new PdfCell(TypedText.Line(name) ?? "", rows.Exists(row => row[column].IsNumber)))];
        var whole = Measure(header, rows, text => text.Split('\n'));
        double[] words = [.. Measure(header, rows, TextWrapping.Words).Select(width => Math.Min(width, LongestUnbrokenWord))];

        // Turn the paper and shrink the type a little before wrapping any cell, and shrink it further before breaking any word.
        var padding = 2 * Padding * header.Length;
        var paper = whole.Sum() + padding <= Portrait.Width - (2 * Margin) ? Portrait : Landscape;
        var room = paper.Width - (2 * Margin) - padding;
        var scale = Math.Min(
            Math.Clamp(room / whole.Sum(), SmallSize / NormalSize, 1),
            Math.Clamp(room / words.Sum(), SmallestSize / NormalSize, 1));

        var widths = new double[header.Length];
        Grow(widths, words, room / scale);
        Grow(widths, whole, room / scale);
        var spare = (room - (widths.Sum() * scale)) / header.Length;
        var size = NormalSize * scale;
        return new(paper, PdfFonts.Regular(size), PdfFonts.Bold(size), header, [.. widths.Select(width => (width * scale) + spare)]);
    }

    /// <summary>The widest piece of each column, and a little more, so that rounding never wraps it.</summary>
    private static double[] Measure(PdfCell[] header, List<PdfCell[]> rows, Func<string, string[]> split)
    {
        using var ruler = XGraphics.CreateMeasureContext(Portrait, XGraphicsUnit.Point, XPageDirection.Downwards);
        var (regular, bold) = (PdfFonts.Regular(NormalSize), PdfFonts.Bold(NormalSize));
        return [.. header.Select((name, column) => rows.Select(row => Widest(row[column], regular)).Append(Widest(name, bold)).Max() + 1)];

        double Widest(PdfCell cell, XFont font) => split(cell.Text).Max(piece => ruler.MeasureString(piece.TrimEnd(), font).Width);
    }

    /// <summary>Shares the free room: columns that need little get all of it, the others equal parts of the rest.</summary>
    private static void Grow(double[] widths, double[] wanted, double room)
    {
        var waiting = widths.Length;
        foreach (var column in Enumerable.Range(0, widths.Length).OrderBy(column => wanted[column] - widths[column]))
        {
            widths[column] += Math.Min(wanted[column] - widths[column], (room - widths.Sum()) / waiting--);
        }
    }
}
