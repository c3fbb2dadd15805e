using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Mila.SharedKernel.Files.Pdf;

/// <summary>Draws one letter to DIN 5008, form B.</summary>
internal sealed class LetterPages(PdfDocument document, bool subsetsFonts = false) : IDisposable
{
    private const double Mm = 72 / 25.4;
    private const double Left = 25 * Mm;
    private const double Right = 190 * Mm;
    private const double Top = 20 * Mm;
    private const double Bottom = 275 * Mm;
    private const double WindowWidth = 80 * Mm;
    private const double AddressTop = 62.7 * Mm;
    private const double AddressHeight = 27.3 * Mm;
    private const double DetailsLeft = 125 * Mm;
    private const double CodeSize = 35 * Mm;
    private const double AmountWidth = 35 * Mm;
    private const double LabelWidth = 42 * Mm;
    private const int LinesKeptTogether = 8;

    private static readonly double[] FoldAndPunchMarks = [105 * Mm, 148.5 * Mm, 210 * Mm];

    private readonly XFont _regular = subsetsFonts ? PdfFonts.Subset(10.5, isBold: false) : PdfFonts.Regular(10.5);
    private readonly XFont _bold = subsetsFonts ? PdfFonts.Subset(10.5, isBold: true) : PdfFonts.Bold(10.5);
    private XGraphics _page = AddPage(document);
    private double _y = 103 * Mm;
    private int _pageNumber = 1;
    private (bool[][] Modules, XRect Box)? _code;

    private double LineHeight => _regular.GetHeight() * 1.15;

    public void Draw(Letter letter, IReadOnlyList<string> sender, string date)
    {
        foreach (var mark in FoldAndPunchMarks)
        {
            _page.DrawLine(new XPen(XColors.Gray, 0.4), 5 * Mm, mark, 9 * Mm, mark);
        }

        DrawFitted([.. sender.Take(1)], new(Left, Top, Right - Left, 20 * Mm), Bold, 15);
        DrawFitted([string.Join(" · ", sender)], new(Left, AddressTop - (6 * Mm), WindowWidth, 5.5 * Mm), Regular, 7);
        DrawFitted(letter.Address, new(Left, AddressTop, WindowWidth, AddressHeight), Regular, 10.5);
        DrawFitted([.. letter.Details, date], new(DetailsLeft, AddressTop, Right - DetailsLeft, AddressHeight), Regular, 10.5);

        DrawParagraph(new(letter.Subject, IsBold: true));
        _y += LineHeight;
        foreach (var (index, paragraph) in letter.Paragraphs.Index())
        {
            var continuesStatement = index > 0 && paragraph.Amount is not null && letter.Paragraphs[index - 1].Amount is not null;
            _y += continuesStatement ? 0 : LineHeight * 0.7;
            if (paragraph.Rows.Count == 0)
            {
                DrawParagraph(paragraph);
            }
            else
            {
                DrawRows(paragraph);
            }
        }

        if (letter.Code is { } code)
        {
            DrawCode(code);
        }
    }

    public void Dispose() => ClosePage();

    private static XGraphics AddPage(PdfDocument document)
    {
        var page = document.AddPage();
        page.Size = PageSize.A4;
        return XGraphics.FromPdfPage(page);
    }

    // PDFsharp holds every page until the file is saved, so each is compressed as soon as it is full.
    private void ClosePage()
    {
        var page = _page.PdfPage!;
        _page.Dispose();
        if (_code is var (modules, box))
        {
            CodeImage.Paint(page, modules, box);
        }

        page.Contents.Elements.GetDictionary(0)!.Stream.Zip();
    }

    private XFont Regular(double points) => subsetsFonts ? PdfFonts.Subset(points, isBold: false) : PdfFonts.Regular(points);

    private XFont Bold(double points) => subsetsFonts ? PdfFonts.Subset(points, isBold: true) : PdfFonts.Bold(points);

    // What does not fit its box is set smaller: a cut address would not arrive.
    private void DrawFitted(IReadOnlyList<string> texts, XRect box, Func<double, XFont> fontOf, double points)
    {
        const double smallest = 5;
        var font = fontOf(points);
        var lines = texts.SelectMany(text => _page.Wrap(text, font, box.Width)).ToList();
        if (lines.Count * font.GetHeight() > box.Height && points > smallest)
        {
            DrawFitted(texts, box, fontOf, points - 0.5);
            return;
        }

        foreach (var (index, line) in lines.Index())
        {
            _page.DrawString(line, font, XBrushes.Black, box.Left, box.Top + (index * font.GetHeight()), XStringFormats.TopLeft);
        }
    }

    private void DrawParagraph(LetterParagraph paragraph)
    {
        var font = paragraph.IsBold ? _bold : _regular;
        foreach (var (index, line) in _page.Wrap(paragraph.Text, font, Right - Left - (paragraph.Amount is null ? 0 : AmountWidth)).Index())
        {
            MakeRoom(LineHeight);
            _page.DrawString(line, font, XBrushes.Black, Left, _y, XStringFormats.TopLeft);
            if (index == 0 && paragraph.Amount is { } amount)
            {
                _page.DrawString(amount, font, XBrushes.Black, Right, _y, XStringFormats.TopRight);
            }

            _y += LineHeight;
        }
    }

    private void DrawRows(LetterParagraph paragraph)
    {
        var lines = paragraph.Rows.SelectMany(WrapRow).ToList();
        MakeRoom(Math.Min(lines.Count + 1, LinesKeptTogether) * LineHeight);
        if (paragraph.Text.Length > 0)
        {
            DrawParagraph(paragraph);
        }

        foreach (var (label, value) in lines)
        {
            MakeRoom(LineHeight);
            _page.DrawString(label, _regular, XBrushes.DimGray, Left, _y, XStringFormats.TopLeft);
            _page.DrawString(value, _regular, XBrushes.Black, Left + LabelWidth, _y, XStringFormats.TopLeft);
            _y += LineHeight;
        }
    }

    private IEnumerable<(string Label, string Value)> WrapRow((string Label, string Value) row)
    {
        var labels = _page.Wrap(row.Label, _regular, LabelWidth - (3 * Mm));
        var values = _page.Wrap(row.Value, _regular, Right - Left - LabelWidth);
        return Enumerable.Range(0, Math.Max(labels.Count, values.Count))
            .Select(line => (labels.ElementAtOrDefault(line) ?? "", values.ElementAtOrDefault(line) ?? ""));
    }

    private void DrawCode(LetterCode code)
    {
        _y += LineHeight * 1.5;
        MakeRoom(CodeSize);
        _code = (code.Modules, new(Left, _y, CodeSize, CodeSize));
        var captionLeft = Left + CodeSize + (8 * Mm);
        DrawFitted([code.Caption], new(captionLeft, _y, Right - captionLeft, CodeSize), Regular, 10.5);
    }

    private void MakeRoom(double height)
    {
        if (_y + height > Bottom)
        {
            ClosePage();
            (_page, _y) = (AddPage(document), Top);
            _page.DrawString($"– {++_pageNumber} –", _regular, XBrushes.DimGray, (Left + Right) / 2, Top / 2, XStringFormats.TopCenter);
        }
    }
}
