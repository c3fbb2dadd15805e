using MediatR;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.SharedKernel.Files.Tables.Writing;

public sealed class TableWriter(Translator translator)
{
    /// <summary>One xlsx file with a sheet for each table. Their titles must differ.</summary>
    public static Task<Result<Unit>> WriteSheetsAsync(IReadOnlyList<TableExport> sheets, Stream output, CancellationToken cancellation) =>
        XlsxTable.WriteAsync(sheets, output, cancellation);

    /// <summary>Writes only asynchronously and leaves the stream open. A PDF list past its limits fails before the first byte.</summary>
    public Task<Result<Unit>> WriteAsync(TableFormat format, TableExport table, Stream output, CancellationToken cancellation) =>
        format switch
        {
            TableFormat.Csv => CsvTable.WriteAsync(table, output, cancellation),
            TableFormat.Xlsx => XlsxTable.WriteAsync([table], output, cancellation),
            TableFormat.Pdf => PdfTable.WriteAsync(table, output, translator, cancellation),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
}
