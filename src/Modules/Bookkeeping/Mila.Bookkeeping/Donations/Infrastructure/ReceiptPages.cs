using Mila.SharedKernel.Files.Pdf;
using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Mila.Bookkeeping.Donations.Infrastructure;

/// <summary>Draws a receipt: its form on one page, and its annex on as many as it needs.</summary>
internal sealed class ReceiptPages(PdfDocument document, ReceiptSheet sheet)
{
    private const double Mm = 72 / 25.4;
    private const double Left = 25 * Mm;
    private const double Right = 190 * Mm;
    private const double Top = 18 * Mm;
    private const double Bottom = 278 * Mm;
    private const double WindowTop = 62.7 * Mm;
    private const double WindowWidth = 80 * Mm;
    private const double WindowHeight = 27.3 * Mm;
    private const double BelowWindow = 95 * Mm;
    private const double RoomToSign = 22 * Mm;
    private const double RowHeight = 6 * Mm;

    private static readonly double[] ColumnEdges = [Left, 55 * Mm, 95 * Mm];

    // A long form first gets smaller type, and then takes the place of the envelope's window too.
    private static readonly (double Top, double Points)[] Layouts =
    [
        .. new[] { 10.5, 10, 9.5, 9, 8.5, 8 }.Select(points => (BelowWindow, points)),
        .. new[] { 10, 9.5, 9, 8.5, 8, 7.5, 7 }.Select(points => (Top, points)),
    ];

    private readonly bool _subsetsFonts = sheet.Texts.All(PdfFonts.CanSubset);

    /// <returns>Null if the form does not fit one page.</returns>
    public static byte[]? Write(ReceiptSheet sheet)
    {
        using var document = new PdfDocument { Language = Languages.German.Name };
        document.Info.Title = sheet.Title;
        var pages = new ReceiptPages(document, sheet);
        if (!pages.TryDrawForm())
        {
            return null;
        }

        if (sheet.Annex is { } annex)
        {
            pages.DrawAnnex(annex);
        }

        using var file = new MemoryStream();
        document.Save(file);
        return file.ToArray();
    }

    private static double HeightOf(List<(string Text, XFont Font)> lines) => lines.Sum(line => line.Font.GetHeight());

    private static double DrawLines(XGraphics page, List<(string Text, XFont Font)> lines, double top)
    {
        foreach (var (text, font) in lines)
        {
            page.DrawString(text, font, XBrushes.Black, Left, top, XStringFormats.TopLeft);
            top += font.GetHeight();
        }

        return top;
    }

    private static List<(string Text, XFont Font)> Wrap(XGraphics page, string text, XFont font, double width = Right - Left) =>
        page.Wrap(text, font, width).ConvertAll(line => (line, font));

    private static void DrawRow(XGraphics page, string[] cells, XFont font, double top)
    {
        foreach (var (column, left) in ColumnEdges.Index())
        {
            page.DrawString(cells[column], font, XBrushes.Black, left, top + Mm, XStringFormats.TopLeft);
        }

        page.DrawString(cells[^1], font, XBrushes.Black, Right, top + Mm, XStringFormats.TopRight);
        page.DrawLine(new XPen(XColors.Gray, 0.3), Left, top + RowHeight, Right, top + RowHeight);
    }

    private XFont Font(double points, bool isBold = false)
    {
        if (_subsetsFonts)
        {
            return PdfFonts.Subset(points, isBold);
        }

        return isBold ? PdfFonts.Bold(points) : PdfFonts.Regular(points);
    }

    private XGraphics AddPage()
    {
        var paper = document.AddPage();
        paper.Size = PageSize.A4;
        var page = XGraphics.FromPdfPage(paper);
        var foot = document.PageCount == 1 ? sheet.Title : $"{sheet.Title} – {document.PageCount}";
        page.DrawString(foot, Font(8), XBrushes.DimGray, Right, Bottom + (4 * Mm), XStringFormats.TopRight);
        if (sheet.Stamp is { } stamp)
        {
            page.DrawString(stamp, Font(13, isBold: true), XBrushes.DarkRed, Left, 9 * Mm, XStringFormats.TopLeft);
        }

        return page;
    }

    private bool TryDrawForm()
    {
        using var page = AddPage();
        var bottom = sheet.Signature is null ? Bottom : Bottom - RoomToSign;
        foreach (var (top, points) in Layouts)
        {
            // Without the letterhead, the first line says who issues the receipt.
            var lines = top < BelowWindow ? Wrap(page, $"{string.Join(" · ", sheet.Sender)}\n", Font(points)) : [];
            lines.AddRange(sheet.Form.SelectMany(line => Wrap(page, line.Text, Font(points, line.IsBold))));
            if (top + HeightOf(lines) > bottom)
            {
                continue;
            }

            if (top >= BelowWindow)
            {
                DrawLetterhead(page);
            }

            DrawSignatureLine(page, DrawLines(page, lines, top));
            return true;
        }

        return false;
    }

    private void DrawLetterhead(XGraphics page)
    {
        DrawFitted(page, sheet.Sender.Count > 0 ? sheet.Sender[0] : "", new(Left, Top, Right - Left, 20 * Mm), 15, isBold: true);
        DrawFitted(page, string.Join(" · ", sheet.Sender), new(Left, WindowTop - (6 * Mm), WindowWidth, 5.5 * Mm), 7);
        DrawFitted(page, string.Join('\n', sheet.Address), new(Left, WindowTop, WindowWidth, WindowHeight), 10.5);
    }

    // What does not fit its box is set smaller: a cut address would not arrive.
    private void DrawFitted(XGraphics page, string text, XRect box, double points, bool isBold = false)
    {
        const double smallest = 5;
        var lines = Wrap(page, text, Font(points, isBold), box.Width);
        while (HeightOf(lines) > box.Height && points > smallest)
        {
            points -= 0.5;
            lines = Wrap(page, text, Font(points, isBold), box.Width);
        }

        DrawLines(page, lines, box.Top);
    }

    private void DrawSignatureLine(XGraphics page, double endOfText)
    {
        if (sheet.Signature is { } caption)
        {
            var y = endOfText + RoomToSign - (5 * Mm);
            page.DrawLine(new XPen(XColors.Black, 0.5), Left, y, Left + WindowWidth, y);
            page.DrawString(caption, Font(8), XBrushes.Black, Left, y + Mm, XStringFormats.TopLeft);
        }
    }

    private void DrawAnnex(ReceiptAnnex annex)
    {
        var (regular, bold) = (Font(9.5), Font(9.5, isBold: true));
        Queue<(string[] Cells, XFont Font)> rows = new([.. annex.Rows.Select(row => (row, regular)), (annex.Total, bold)]);
        while (rows.Count > 0)
        {
            using var page = AddPage();
            var y = DrawLines(page, Wrap(page, annex.Heading, Font(11, isBold: true)), Top) + RowHeight;
            DrawRow(page, annex.Columns, bold, y);
            do
            {
                y += RowHeight;
                var (cells, font) = rows.Dequeue();
                DrawRow(page, cells, font, y);
            }
            while (rows.Count > 0 && y + (2 * RowHeight) <= Bottom);
        }
    }
}
