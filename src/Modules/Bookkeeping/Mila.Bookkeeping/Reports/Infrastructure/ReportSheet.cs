using Mila.Bookkeeping.Reports.Domain;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Infrastructure.Localization;
using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Mila.Bookkeeping.Reports.Infrastructure;

/// <summary>Pages of A4 that are filled from the top, with text, tables and room for a drawing.</summary>
internal sealed class ReportSheet : IDisposable
{
    public const double Left = 56;
    public const double Right = 595 - 48;

    private const double Top = 52;
    private const double Bottom = 842 - 60;
    private const double AmountWidth = 72;
    private const double Padding = 2.5;
    private const double Indent = 12;

    private static readonly XPen ThinRule = new(XColors.Silver, 0.4);
    private static readonly XPen Rule = new(XColors.Black, 0.7);

    private readonly PdfDocument _document;
    private readonly Translator _translator;
    private readonly XFont _regular = PdfFonts.Regular(9);
    private readonly XFont _bold = PdfFonts.Bold(9);
    private double _y = Top;

    public ReportSheet(PdfDocument document, Translator translator)
    {
        _document = document;
        _translator = translator;
        Page = AddPage();
    }

    public XGraphics Page { get; private set; }

    public void Write(string text, XFont font, double spaceAfter)
    {
        foreach (var line in Page.Wrap(text, font, Right - Left))
        {
            var top = Take(font.GetHeight());
            Page.DrawString(line, font, XBrushes.Black, Left, top, XStringFormats.TopLeft);
        }

        _y += spaceAfter;
    }

    /// <param name="roomBelow">So much must fit on the same page.</param>
    public void Heading(Phrase title, double roomBelow)
    {
        var font = PdfFonts.Bold(11.5);
        _y = Take(font.GetHeight() + roomBelow);
        Write(_translator[title], font, 2);
    }

    public void Draw(ReportTable table)
    {
        const int RowsKeptWithHeading = 6;
        var columns = table.Columns.Select(column => _translator[column]).ToList();
        var widest = table.Rows.SelectMany(row => row.Amounts).Select(Format).Concat(columns.SelectMany(TextWrapping.Words))
            .Max(unbroken => Page.MeasureString(unbroken, _bold).Width);
        var width = Math.Clamp(widest + 9, AmountWidth, (Right - Left - AmountWidth) / columns.Count);
        Heading(table.Title, (Math.Min(table.Rows.Count, RowsKeptWithHeading) + 2) * (_regular.GetHeight() + (2 * Padding)));
        DrawRow("", columns, width, RowKind.Heading, Rule);
        foreach (var row in table.Rows)
        {
            // A label may take two lines, and a heading stays with the row below it.
            var rowsNeeded = row.Kind == RowKind.Heading ? 3 : 2;
            if (_y + (rowsNeeded * (_regular.GetHeight() + (2 * Padding))) > Bottom)
            {
                TurnPage();
                DrawRow(_translator[table.Title], columns, width, RowKind.Heading, Rule);
            }

            DrawRow(_translator[row.Label], [.. row.Amounts.Select(Format)], width, row.Kind, row.Kind == RowKind.Total ? Rule : ThinRule);
        }

        _y += 16;
    }

    /// <summary>Takes room, on a new page if this one has too little.</summary>
    /// <returns>Its top.</returns>
    public double Take(double height)
    {
        if (_y + height > Bottom)
        {
            TurnPage();
        }

        _y += height;
        return _y - height;
    }

    /// <summary>Adds the footers, which must wait until the pages are counted.</summary>
    public void Finish(string footer)
    {
        Page.Dispose();
        var font = PdfFonts.Regular(8);
        for (var index = 0; index < _document.PageCount; index++)
        {
            using var page = XGraphics.FromPdfPage(_document.Pages[index]);
            var number = _translator[Phrase.Of("Page {0} of {1}", index + 1, _document.PageCount)];
            page.DrawString(footer, font, XBrushes.Black, Left, Bottom + 16, XStringFormats.TopLeft);
            page.DrawString(number, font, XBrushes.Black, Right, Bottom + 16, XStringFormats.TopRight);
        }
    }

    public void Dispose() => Page.Dispose();

    private static string Format(decimal amount) => amount.ToString("C", Languages.Current).Replace(' ', '\u00A0');

    private void DrawRow(string label, List<string> cells, double width, RowKind kind, XPen rule)
    {
        var font = kind is RowKind.Heading or RowKind.Total ? _bold : _regular;
        var brush = kind == RowKind.Detail ? XBrushes.DimGray : XBrushes.Black;
        var labelLeft = Left + (kind == RowKind.Detail ? Indent : 0);
        var firstRight = Right - ((cells.Count - 1) * width);
        var labelLines = Page.Wrap(TypedText.Line(label) ?? "", font, firstRight - width - labelLeft);
        var cellLines = cells.ConvertAll(cell => Page.Wrap(cell, font, width - 8));
        var top = Take((cellLines.Append(labelLines).Max(lines => lines.Count) * font.GetHeight()) + (2 * Padding)) + Padding;
        void DrawLines(List<string> lines, double x, XStringFormat alignment)
        {
            foreach (var (index, line) in lines.Index())
            {
                Page.DrawString(line, font, brush, x, top + (index * font.GetHeight()), alignment);
            }
        }

        DrawLines(labelLines, labelLeft, XStringFormats.TopLeft);
        foreach (var (column, lines) in cellLines.Index())
        {
            DrawLines(lines, firstRight + (column * width), XStringFormats.TopRight);
        }

        Page.DrawLine(rule, Left, _y, Right, _y);
    }

    private XGraphics AddPage()
    {
        var page = _document.AddPage();
        page.Size = PageSize.A4;
        return XGraphics.FromPdfPage(page);
    }

    private void TurnPage()
    {
        Page.Dispose();
        Page = AddPage();
        _y = Top;
    }
}
