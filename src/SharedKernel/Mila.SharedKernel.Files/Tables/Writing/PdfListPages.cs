using Mila.SharedKernel.Files.Pdf;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using static Mila.SharedKernel.Files.Tables.Writing.PdfListLayout;

namespace Mila.SharedKernel.Files.Tables.Writing;

/// <summary>Draws a list row by row, and starts each page with the title and the header.</summary>
internal sealed class PdfListPages : IDisposable
{
    private const int MaxHeadingLines = 4;

    private static readonly XPen RowRule = new(XColors.Silver, 0.4);
    private static readonly XPen HeaderRule = new(XColors.Black, 0.8);

    private readonly PdfDocument _document;
    private readonly PdfListLayout _layout;
    private readonly string _title;
    private XGraphics _page;
    private double _firstRowTop;
    private double _y;

    public PdfListPages(PdfDocument document, PdfListLayout layout, string title)
    {
        (_document, _layout, _title) = (document, layout, TypedText.Line(title) ?? "");
        _page = AddPage();
        DrawHeading();
    }

    private double Right => _layout.Paper.Width - Margin;

    private double Bottom => _layout.Paper.Height - Margin;

    private double LineHeight => _layout.Font.GetHeight();

    public void Add(PdfCell[] row)
    {
        var cells = Wrap(row, _layout.Font);
        var lines = cells.Max(cell => cell.Count);

        // A row moves to the next page as a whole, unless no page could hold it.
        if (lines > LinesBelow(_y) && lines <= LinesBelow(_firstRowTop))
        {
            TurnPage();
        }

        for (var drawn = 0; drawn < lines;)
        {
            if (LinesBelow(_y) < 1)
            {
                TurnPage();
            }

            var count = Math.Min(lines - drawn, LinesBelow(_y));
            DrawLines(cells, drawn, count, _layout.Font, RowRule);
            drawn += count;
        }
    }

    /// <summary>Adds the footers, which must wait until the pages are counted.</summary>
    public void Finish(string date, Func<int, string> pageNumber)
    {
        _page.Dispose();
        var font = PdfFonts.Regular(8);
        for (var index = 0; index < _document.PageCount; index++)
        {
            using var page = XGraphics.FromPdfPage(_document.Pages[index]);
            page.DrawString(date, font, XBrushes.Black, Margin + Padding, Bottom + 8, XStringFormats.TopLeft);
            page.DrawString(pageNumber(index + 1), font, XBrushes.Black, Right - Padding, Bottom + 8, XStringFormats.TopRight);
        }
    }

    public void Dispose() => _page.Dispose();

    private int LinesBelow(double top) => (int)Math.Floor((Bottom - top - (2 * Padding)) / LineHeight);

    private List<string>[] Wrap(PdfCell[] row, XFont font) =>
        [.. row.Select((cell, column) => _page.Wrap(cell.Text, font, _layout.Widths[column]))];

    private XGraphics AddPage()
    {
        var page = _document.AddPage();
        (page.Width, page.Height) = (XUnit.FromPoint(_layout.Paper.Width), XUnit.FromPoint(_layout.Paper.Height));
        return XGraphics.FromPdfPage(page);
    }

    private void TurnPage()
    {
        _page.Dispose();
        _page = AddPage();
        DrawHeading();
    }

    // Title and header are cut short rather than leave no room for rows.
    private void DrawHeading()
    {
        var font = PdfFonts.Bold(13);
        _y = Margin;
        foreach (var line in _page.Wrap(_title, font, Right - Margin - (2 * Padding)).Take(MaxHeadingLines))
        {
            _page.DrawString(line, font, XBrushes.Black, Margin + Padding, _y, XStringFormats.TopLeft);
            _y += font.GetHeight();
        }

        _y += 2 * Padding;
        var header = Wrap(_layout.Header, _layout.HeaderFont);
        DrawLines(header, 0, Math.Min(header.Max(cell => cell.Count), 2 * MaxHeadingLines), _layout.HeaderFont, HeaderRule);
        _firstRowTop = _y;
    }

    private void DrawLines(List<string>[] cells, int first, int count, XFont font, XPen rule)
    {
        var x = Margin + Padding;
        for (var column = 0; column < cells.Length; column++)
        {
            var width = _layout.Widths[column];
            var alignment = _layout.Header[column].IsNumber ? XStringFormats.TopRight : XStringFormats.TopLeft;
            foreach (var (index, line) in cells[column].Skip(first).Take(count).Index())
            {
                var box = new XRect(x, _y + Padding + (index * LineHeight), width, LineHeight);
                _page.DrawString(line, font, XBrushes.Black, box, alignment);
            }

            x += width + (2 * Padding);
        }

        _y += (count * LineHeight) + (2 * Padding);
        _page.DrawLine(rule, Margin, _y, Right, _y);
    }
}
