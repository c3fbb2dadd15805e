using MediatR;
using Mila.SharedKernel.Infrastructure.Localization;
using PdfSharp.Pdf;

namespace Mila.SharedKernel.Files.Tables.Writing;

/// <summary>A list to print, in the user's language. It is laid out in memory, hence the limits.</summary>
public static class PdfTable
{
    public const int MaxRows = 5_000;
    public const int MaxColumns = 16;

    internal static async Task<Result<Unit>> WriteAsync(
        TableExport table, Stream output, Translator translator, CancellationToken cancellation)
    {
        if (table.Columns.Count > MaxColumns)
        {
            return new Error(ErrorKind.TooLarge, "too_many_columns", Phrase.Of(
                "A PDF list holds {0} columns at most. Choose fewer, or export the list as xlsx or CSV.", MaxColumns));
        }

        var rows = await table.CheckedRows.Take(MaxRows + 1)
            .Select(row => row.Select(value => ToCell(value, translator)).ToArray())
            .ToListAsync(cancellation);
        if (rows.Count > MaxRows)
        {
            return new Error(ErrorKind.TooLarge, "too_many_rows", Phrase.Of(
                "A PDF list holds {0:N0} rows at most. Narrow the list down, or export it as xlsx or CSV.", MaxRows));
        }

        using var document = new PdfDocument { Language = Languages.Current.Name };
        document.Info.Title = table.Title;
        using (var pages = new PdfListPages(document, PdfListLayout.Fit(table.Columns, rows), table.Title))
        {
            foreach (var row in rows)
            {
                cancellation.ThrowIfCancellationRequested();
                pages.Add(row);
            }

            pages.Finish(
                table.Date.ToString("d", Languages.Current),
                page => translator[Phrase.Of("Page {0} of {1}", page, document.PageCount)]);
        }

        // PDFsharp writes synchronously and asks for the stream's position.
        using var file = new MemoryStream();
        document.Save(file, closeStream: false);
        await output.WriteAsync(file.GetBuffer().AsMemory(0, (int)file.Length), cancellation);
        return Result.Done;
    }

    private static PdfCell ToCell(object? value, Translator translator) => value switch
    {
        bool yes => new(translator[yes ? Phrase.Of("Yes") : Phrase.Of("No")]),
        DateOnly date => new(Unbroken(date.ToString("d", Languages.Current))),
        decimal money => new(Unbroken(money.ToString("C", Languages.Current)), IsNumber: true),
        long or int => new(Convert.ToString(value, Languages.Current)!, IsNumber: true),
        _ => new(TypedText.Lines((string?)value) ?? ""),
    };

    private static string Unbroken(string text) => text.Replace(' ', '\u00A0');
}

internal readonly record struct PdfCell(string Text, bool IsNumber = false);
