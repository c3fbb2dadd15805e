using Mila.Bookkeeping.Reports.Domain;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Infrastructure.Localization;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Mila.Bookkeeping.Reports.Infrastructure;

/// <summary>The report for the general meeting, with lines for the treasurer and the auditors to sign.</summary>
internal static class ReportPdf
{
    private const int TablesBeforeChart = 2;
    private const double ChartHeight = 120;
    private const double AxisWidth = 56;

    // Dark and light, so that they stay apart in black and white.
    private static readonly XBrush IncomeBrush = new XSolidBrush(XColor.FromArgb(24, 86, 160));
    private static readonly XBrush ExpenseBrush = new XSolidBrush(XColor.FromArgb(240, 178, 96));

    public static byte[] Write(Report report, string club, Translator translator)
    {
        var title = translator[Phrase.Join(" ", [Phrase.Of("Treasurer’s report"), report.Period.Name])];
        using var document = new PdfDocument { Language = Languages.Current.Name };
        document.Info.Title = title;
        using (var sheet = new ReportSheet(document, translator))
        {
            sheet.Write(club, PdfFonts.Regular(11), 2);
            sheet.Write(title, PdfFonts.Bold(17), 6);
            sheet.Write(string.Join(' ', report.Remarks.Select(remark => translator[remark])), PdfFonts.Regular(9), 10);
            var tables = new ReportTables(report).All.ToList();
            tables.Take(TablesBeforeChart).ToList().ForEach(sheet.Draw);
            DrawChart(sheet, ReportChart.Of(report), translator);
            tables.Skip(TablesBeforeChart).ToList().ForEach(sheet.Draw);
            DrawSignatures(sheet, translator);
            sheet.Finish($"{title} · {report.Calendar.Today.ToString("d", Languages.Current)}");
        }

        using var file = new MemoryStream();
        document.Save(file, closeStream: false);
        return file.ToArray();
    }

    private static void DrawChart(ReportSheet sheet, ReportChart chart, Translator translator)
    {
        const double Height = ChartHeight + 50;
        sheet.Heading(chart.AsTable().Title, Height + 4);
        var floor = sheet.Take(Height) + 8 + ChartHeight;
        var (page, font) = (sheet.Page, PdfFonts.Regular(7.5));
        const double Left = ReportSheet.Left + AxisWidth;
        foreach (var amount in new[] { 0, chart.Top / 2, chart.Top })
        {
            var y = floor - (chart.HeightOf(amount) * ChartHeight);
            page.DrawLine(new(XColors.Silver, 0.4), Left, y, ReportSheet.Right, y);
            page.DrawString(chart.AxisLabel(amount), font, XBrushes.Black, Left - 4, y, XStringFormats.CenterRight);
        }

        var slot = (ReportSheet.Right - Left) / chart.Columns.Count;
        var bar = Math.Min(slot * 0.36, 24);
        void DrawBar(XBrush brush, double x, decimal amount) =>
            page.DrawRectangle(brush, x, floor - (chart.HeightOf(amount) * ChartHeight), bar, chart.HeightOf(amount) * ChartHeight);
        foreach (var (index, column) in chart.Columns.Index())
        {
            var middle = Left + ((index + 0.5) * slot);
            DrawBar(IncomeBrush, middle - bar, column.Turnover.Income);
            DrawBar(ExpenseBrush, middle, column.Turnover.Expenses);
            page.DrawString(column.Label, font, XBrushes.Black, middle, floor + 3, XStringFormats.TopCenter);
        }

        foreach (var (index, (brush, label)) in new[] { (IncomeBrush, Phrase.Of("Income")), (ExpenseBrush, Phrase.Of("Expenses")) }.Index())
        {
            page.DrawRectangle(brush, Left + (index * 80), floor + 18, 8, 8);
            page.DrawString(translator[label], font, XBrushes.Black, Left + (index * 80) + 12, floor + 22, XStringFormats.CenterLeft);
        }
    }

    private static void DrawSignatures(ReportSheet sheet, Translator translator)
    {
        const double Width = (ReportSheet.Right - ReportSheet.Left - 30) / 2;
        var y = sheet.Take(50) + 36;
        foreach (var (index, label) in new[] { Phrase.Of("Date, for the treasury"), Phrase.Of("Date, for the audit") }.Index())
        {
            var x = ReportSheet.Left + (index * (Width + 30));
            sheet.Page.DrawLine(new(XColors.Black, 0.5), x, y, x + Width, y);
            sheet.Page.DrawString(translator[label], PdfFonts.Regular(8), XBrushes.Black, x, y + 2, XStringFormats.TopLeft);
        }
    }
}
