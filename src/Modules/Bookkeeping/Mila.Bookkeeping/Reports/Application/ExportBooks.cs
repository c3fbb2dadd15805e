using MediatR;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Reports.Domain;
using Mila.Bookkeeping.Reports.Infrastructure;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Bookkeeping.Reports.Application;

internal enum BookFormat
{
    /// <summary>The report, and the journal as its last sheet.</summary>
    Xlsx,

    /// <summary>The report.</summary>
    Pdf,
    Datev,
    JournalPdf,
    JournalCsv,
}

internal sealed record ExportBooks(ReportPeriod Period, BookFormat Format) : IQuery<Download>
{
    public Permission Permission => BookPermissions.Read;
}

internal sealed class ExportBooksHandler(
    JournalReader journals, TableWriter writer, ISender sender, ISettings settings, Translator translator, ClubClock clock)
    : IHandler<ExportBooks, Download>
{
    public async Task<Result<Download>> Handle(ExportBooks request, CancellationToken cancellationToken)
    {
        var period = request.Period;
        var report = (await sender.Send(new GetReport(period), cancellationToken)).Value;
        var reportName = $"{translator[Phrase.Of("report")]}-{period.FileName}";
        if (request.Format == BookFormat.Pdf)
        {
            var pdf = ReportPdf.Write(report, settings.Get(ClubSettings.Name), translator);
            return Download.Of($"{reportName}.pdf", TableFormat.Pdf.ContentType(), pdf);
        }

        var lines = await journals.ReadAsync(period, cancellationToken);
        var tables = new BookSheets(report, lines, translator);
        return request.Format switch
        {
            BookFormat.Datev => Datev(report, lines),
            BookFormat.JournalPdf => await JournalAsync(TableFormat.Pdf, tables.PrintedJournal(), period, cancellationToken),
            BookFormat.JournalCsv => await JournalAsync(TableFormat.Csv, tables.Journal(), period, cancellationToken),
            _ => new Download($"{reportName}.xlsx", TableFormat.Xlsx.ContentType(), async (output, cancellation) =>
                (await TableWriter.WriteSheetsAsync(tables.All(), output, cancellation)).ThrowIfFailed()),
        };
    }

    private async Task<Result<Download>> JournalAsync(
        TableFormat format, TableExport table, ReportPeriod period, CancellationToken cancellation)
    {
        using var file = new MemoryStream();
        var written = await writer.WriteAsync(format, table, file, cancellation);
        return written.Map(_ => Download.Of($"journal-{period.FileName}{format.FileExtension()}", format.ContentType(), file.ToArray()));
    }

    private Result<Download> Datev(Report report, List<JournalLine> lines)
    {
        if (settings.Get(BookSettings.DatevAdviser) is not { } adviser || settings.Get(BookSettings.DatevClient) is not { } client)
        {
            return Error.Invalid(null, "no_datev_numbers", Phrase.Of(
                "DATEV needs the adviser number and the client number. Enter them in the settings of the books."));
        }

        var now = TimeZoneInfo.ConvertTime(clock.Now, settings.Get(ClubSettings.TimeZone));
        var batch = new DatevBatch(report.Period, adviser, client, report.Calendar.IsClosed(report.Period.Until.Year), now);
        return DatevFile.Write(batch, lines, translator).Map(content =>
            Download.Of($"EXTF_Buchungsstapel_{report.Period.FileName}.csv", "text/csv; charset=windows-1252", content));
    }
}
