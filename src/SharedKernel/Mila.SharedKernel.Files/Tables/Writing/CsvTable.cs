using System.Globalization;
using CsvHelper;
using MediatR;

namespace Mila.SharedKernel.Files.Tables.Writing;

/// <summary>CSV as German Excel opens it by double click, whatever the user's language.</summary>
internal static class CsvTable
{
    private static readonly CsvWriterOptions Options = new() { Separator = ';', NewLine = "\r\n", WriteByteOrderMark = true };

    public static async Task<Result<Unit>> WriteAsync(TableExport table, Stream output, CancellationToken cancellation)
    {
        await using var csv = CsvWriter.Create(output, Options, leaveOpen: true);
        await foreach (var row in table.CheckedRows.Prepend(table.Columns).WithCancellation(cancellation))
        {
            foreach (var value in row)
            {
                csv.WriteField(Format(value));
            }

            await csv.EndRecordAsync(cancellation);
        }

        return Result.Done;
    }

    private static string? Format(object? value) => value switch
    {
        string text => FormulaGuard.Protect(text),
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        decimal money => Money.ToWire(money).Replace('.', ','),
        bool yes => yes ? "true" : "false",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
