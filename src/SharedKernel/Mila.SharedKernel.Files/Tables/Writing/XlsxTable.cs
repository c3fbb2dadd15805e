using System.Globalization;
using System.Text.RegularExpressions;
using MediatR;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Mila.SharedKernel.Files.Tables.Writing;

internal sealed partial class XlsxTable(Spreadsheet book, AsyncRelay relay)
{
    private const int RowsThatSetWidths = 200;
    private const int MaxSheetName = 31;

    // Excel keeps 15 digits, and its calendar is right only from here on. Other values go in as text.
    private const long LargestExactNumber = 999_999_999_999_999;
    private static readonly DateOnly FirstExactDate = new(1900, 3, 1);

    // The text format keeps the zero of 01067 when someone edits the cell. Dates follow the reader's own settings.
    private readonly StyleId _text = book.AddStyle(new() { Format = NumberFormat.Standard(StandardNumberFormat.Text) });
    private readonly StyleId _date = book.AddStyle(new() { Format = NumberFormat.Standard(StandardNumberFormat.ShortDate) });
    private readonly StyleId _money = book.AddStyle(new() { Format = NumberFormat.Custom("#,##0.00\\ \"€\"") });
    private readonly StyleId _whole = book.AddStyle(new() { Format = NumberFormat.Custom("0") });
    private readonly StyleId _header = book.AddStyle(new() { Font = { Bold = true } });

    public static async Task<Result<Unit>> WriteAsync(IReadOnlyList<TableExport> sheets, Stream output, CancellationToken cancellation)
    {
        var options = new SpreadCheetahOptions { PreserveStringWhitespace = true, WriteCellReferenceAttributes = true };
        var relay = new AsyncRelay(output);
        await using (var book = await Spreadsheet.CreateNewAsync(relay.Input, options, cancellation))
        {
            var writer = new XlsxTable(book, relay);
            foreach (var sheet in sheets)
            {
                await writer.AddSheetAsync(sheet, cancellation);
            }

            await book.FinishAsync(cancellation);
        }

        await relay.ForwardAsync(cancellation);
        return Result.Done;
    }

    private async Task AddSheetAsync(TableExport table, CancellationToken cancellation)
    {
        // Widths stand before the rows in the file, so the first rows are held back to find them.
        await using var rows = table.CheckedRows.GetAsyncEnumerator(cancellation);
        List<IReadOnlyList<object?>> first = [];
        while (first.Count < RowsThatSetWidths && await rows.MoveNextAsync())
        {
            first.Add(rows.Current);
        }

        var layout = new WorksheetOptions { FrozenRows = 1 };
        for (var column = 0; column < table.Columns.Count; column++)
        {
            layout.Column(column + 1).Width = Math.Clamp(first.Append(table.Columns).Max(row => Length(row[column])) + 3, 8, 50);
        }

        await book.StartWorksheetAsync(SheetName(table.Title), layout, cancellation);
        await book.AddRowAsync(table.Columns.Select(name => new Cell(Escape(name), _header)).ToArray(), cancellation);
        foreach (var row in first)
        {
            await book.AddRowAsync(row.Select(ToCell).ToArray(), cancellation);
        }

        while (await rows.MoveNextAsync())
        {
            await book.AddRowAsync(rows.Current.Select(ToCell).ToArray(), cancellation);
            await relay.ForwardAsync(cancellation);
        }
    }

    private Cell ToCell(object? value) => value switch
    {
        null => default,
        string text => new(Escape(text), _text),
        bool yes => new(yes),
        decimal money => new(money, _money),
        int number => new(number, _whole),
        long number and >= -LargestExactNumber and <= LargestExactNumber => new(number, _whole),
        DateOnly date when date >= FirstExactDate => new(date.ToDateTime(TimeOnly.MinValue), _date),
        DateOnly date => new(date.ToString("O", CultureInfo.InvariantCulture), _text),
        _ => new(Convert.ToString(value, CultureInfo.InvariantCulture), _text),
    };

    private static int Length(object? value) => value switch
    {
        DateOnly or decimal => "999.999,99 €".Length,
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)?.Length ?? 0,
    };

    // Spreadsheets read _x0041_ as the letter A, unless its underscore is written the same way.
    private static string Escape(string text) => StartOfEscape().Replace(text, "_x005F_");

    private static string SheetName(string title) =>
        TypedText.Line(new string([.. ForbiddenInSheetName().Replace(title, " ").Take(MaxSheetName)])) ?? "Mila";

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex StartOfEscape();

    [GeneratedRegex(@"[\\/?*:'\[\]\p{C}]")]
    private static partial Regex ForbiddenInSheetName();
}
