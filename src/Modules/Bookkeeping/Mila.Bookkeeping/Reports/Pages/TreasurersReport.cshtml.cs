using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Entries.Pages;
using Mila.Bookkeeping.Reports.Application;
using Mila.Bookkeeping.Reports.Domain;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Bookkeeping.Reports.Pages;

internal sealed class TreasurersReportModel(ISettings settings) : BooksPage
{
    [FromQuery]
    public DateOnly? From { get; set; }

    [FromQuery]
    public DateOnly? Until { get; set; }

    public int Year { get; private set; }

    /// <summary>Null if the period was refused.</summary>
    public Report? Report { get; private set; }

    public bool HasDatev => settings.Get(BookSettings.DatevAdviser) is not null && settings.Get(BookSettings.DatevClient) is not null;

    public async Task<IActionResult> OnGetAsync()
    {
        var report = await ReadAsync();
        return report.Failed ? Refuse(report.Errors) : Page();
    }

    public async Task<IActionResult> OnGetExportAsync(string? format)
    {
        var report = await ReadAsync();
        var file = report.Failed
            ? report.Errors.ToList()
            : await SendAsync(new ExportBooks(report.Value.Period, WireNames.Parse<BookFormat>(format, "format").Value));
        return file.Failed ? Refuse(file.Errors) : new DownloadResult(file.Value);
    }

    // The handlers have loaded all.
    protected override Task LoadAsync() => Task.CompletedTask;

    private async Task<Result<Report>> ReadAsync()
    {
        await base.LoadAsync();

        // Until last year is closed, that is the one that the general meeting waits for.
        Year = AskedYear ?? Math.Max(Books.Calendar.YearToClose ?? Books.Calendar.Today.Year, Books.Calendar.Start.Year);
        var period = ReportPeriod.Of(From ?? new(Until?.Year ?? Year, 1, 1), Until ?? new(From?.Year ?? Year, 12, 31));
        var report = period.Failed ? period.Errors.ToList() : await SendAsync(new GetReport(period.Value));
        Report = report.Failed ? null : report.Value;
        return report;
    }
}
