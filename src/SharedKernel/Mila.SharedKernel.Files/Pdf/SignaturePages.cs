using System.Globalization;
using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Mila.SharedKernel.Files.Pdf;

/// <summary>Draws a <see cref="SignatureList"/>. Every page has the whole heading, since the pages lie on different tables.</summary>
internal sealed class SignaturePages(PdfDocument document, SignatureList list) : IDisposable
{
    private const double Mm = 72 / 25.4;
    private const double Left = 20 * Mm;
    private const double Right = 195 * Mm;
    private const double Top = 15 * Mm;
    private const double Bottom = 280 * Mm;
    private const double Padding = 1.5 * Mm;
    private const double RoomToSign = 10 * Mm;

    private static readonly double[] Edges = [Left, 35 * Mm, 100 * Mm, 130 * Mm, Right];
    private static readonly XPen Rule = new(XColors.Gray, 0.5);

    private readonly XFont _title = PdfFonts.Bold(14);
    private readonly XFont _regular = PdfFonts.Regular(10);
    private readonly XFont _heading = PdfFonts.Bold(10);
    private readonly XFont _small = PdfFonts.Regular(8);

    private XGraphics? _page;
    private double _y;

    private XGraphics Page => _page!;

    public void Draw(CancellationToken cancellation)
    {
        foreach (var part in list.Parts)
        {
            BeginPage(part);
            foreach (var (index, person) in part.People.Index())
            {
                cancellation.ThrowIfCancellationRequested();
                var cells = Wrap([(index + 1).ToString(CultureInfo.InvariantCulture), person.Name, person.Number, ""], _regular);
                var height = Math.Max(RoomToSign, HeightOf(cells, _regular));
                if (_y + height > Bottom)
                {
                    BeginPage(part);
                }

                DrawRow(cells, _regular, height);
            }
        }
    }

    /// <summary>Adds the footers, which must wait until the pages are counted.</summary>
    public void Finish(Func<int, int, string> footer)
    {
        Dispose();
        for (var index = 0; index < document.PageCount; index++)
        {
            using var page = XGraphics.FromPdfPage(document.Pages[index]);
            var text = footer(index + 1, document.PageCount);
            page.DrawString(text, _small, XBrushes.Black, Right, Bottom + Padding, XStringFormats.TopRight);
        }
    }

    public void Dispose()
    {
        _page?.Dispose();
        _page = null;
    }

    private static double HeightOf(List<string>[] cells, XFont font) => (cells.Max(cell => cell.Count) * font.GetHeight()) + (2 * Padding);

    private void BeginPage(SignaturePart part)
    {
        _page?.Dispose();
        var paper = document.AddPage();
        paper.Size = PageSize.A4;
        _page = XGraphics.FromPdfPage(paper);
        _y = Top;
        DrawText(list.Title, _title);
        DrawText(string.Join('\n', list.Facts), _regular);
        DrawText(part.Heading, _heading);
        var header = Wrap([list.Columns.Position, list.Columns.Name, list.Columns.Number, list.Columns.Signature], _small);
        DrawRow(header, _small, HeightOf(header, _small));
    }

    private void DrawText(string text, XFont font)
    {
        foreach (var line in Page.Wrap(text, font, Right - Left))
        {
            Page.DrawString(line, font, XBrushes.Black, Left, _y, XStringFormats.TopLeft);
            _y += font.GetHeight() * 1.1;
        }

        _y += 2 * Mm;
    }

    private List<string>[] Wrap(string[] texts, XFont font) =>
        [.. texts.Select((text, column) => Page.Wrap(text, font, Edges[column + 1] - Edges[column] - (2 * Padding)))];

    private void DrawRow(List<string>[] cells, XFont font, double height)
    {
        foreach (var (column, lines) in cells.Index())
        {
            Page.DrawRectangle(Rule, Edges[column], _y, Edges[column + 1] - Edges[column], height);
            var top = _y + ((height - (lines.Count * font.GetHeight())) / 2);
            foreach (var (index, line) in lines.Index())
            {
                var y = top + (index * font.GetHeight());
                Page.DrawString(line, font, XBrushes.Black, Edges[column] + Padding, y, XStringFormats.TopLeft);
            }
        }

        _y += height;
    }
}
