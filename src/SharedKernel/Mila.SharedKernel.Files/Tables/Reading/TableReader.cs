using Mila.SharedKernel.Files.Tables.Reading.Formats;

namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>Opens CSV, TSV, xlsx, xls and ods files, which it knows by their content.</summary>
public static class TableReader
{
    /// <summary>Reads the file once to its end, so that whatever is wrong with it as a whole is said before any row is used.</summary>
    /// <param name="file">Seekable; it is read synchronously and left open.</param>
    /// <param name="isKnownHeader">Is given headers after <see cref="HeaderName.Normalize"/>.</param>
    /// <param name="sheetName">Null for the first sheet with a header. A text file has no sheets and ignores it.</param>
    public static Result<Table> Open(
        Stream file, Func<string, bool> isKnownHeader, string? sheetName = null, CancellationToken cancellationToken = default) =>
        TableFile.Open(file, new(file.Length)).Then(opened => Open(opened, isKnownHeader, sheetName, cancellationToken));

    public static Result<Table> Open(
        TableFile file, Func<string, bool> isKnownHeader, string? sheetName = null, CancellationToken cancellationToken = default) =>
        DamagedFiles.Refuse(() => Choose(file.Sheets, sheet => HeaderSearch.In(sheet, isKnownHeader), sheetName, cancellationToken));

    /// <summary>As <c>Open</c>, for a list that people have laid out: merged cells repeat, and the header may take two rows.</summary>
    public static Result<Table> OpenLaidOut(
        Stream file, Func<string, bool> isKnownHeader, string? sheetName = null, CancellationToken cancellationToken = default)
    {
        HeaderSearch FindHeader(Sheet sheet) => new TwoRowHeader(isKnownHeader).Widen(HeaderSearch.In(sheet, isKnownHeader));

        return TableFile.Open(file, new(file.Length), MergedCells.Fill)
            .Then(opened => DamagedFiles.Refuse(() => Choose(opened.Sheets, FindHeader, sheetName, cancellationToken)));
    }

    /// <summary>For a table whose headers are unknown or missing: it starts at the first row that looks like data.</summary>
    /// <returns>Null if no row at the top does. Without a header, its columns go by their letters.</returns>
    public static Result<Table?> OpenByContent(
        TableFile file, Func<TableRow, bool> isData, CancellationToken cancellationToken = default) =>
        DamagedFiles.Refuse(() => ChooseByContent(file.Sheets, isData, cancellationToken));

    private static Result<Table?> ChooseByContent(List<Sheet> sheets, Func<TableRow, bool> isData, CancellationToken token)
    {
        var best = sheets.Where(sheet => !sheet.IsHidden)
            .Select(sheet => HeaderSearch.AboveData(sheet, isData))
            .MaxBy(search => search.TopRows.Where(isData).Sum(row => row.FilledCells));
        if (best is not { Header: { } header })
        {
            return Result<Table?>.Success(null);
        }

        var table = Table.Check(best, header, [.. sheets.Select(sheet => sheet.Name).OfType<string>()], token);
        return table.Failed ? table.Errors[0] : table.Value;
    }

    private static Result<Table> Choose(
        List<Sheet> sheets, Func<Sheet, HeaderSearch> findHeader, string? sheetName, CancellationToken token)
    {
        List<string> names = [.. sheets.Select(sheet => sheet.Name).OfType<string>()];
        var isText = names.Count == 0;
        var chosen = isText ? null : sheetName;
        if (chosen is not null && !names.Contains(chosen))
        {
            return TableErrors.UnknownSheet(chosen, names);
        }

        List<HeaderSearch> searches = [];
        foreach (var sheet in sheets.Where(sheet => chosen is null ? !sheet.IsHidden : sheet.Name == chosen))
        {
            token.ThrowIfCancellationRequested();
            searches.Add(findHeader(sheet));

            // Every separator gets its turn, but the first sheet with a header wins. One known word may be just a cover sheet.
            if (!isText && searches[^1].KnownHeaders > 1)
            {
                break;
            }
        }

        return searches.MaxBy(search => search.KnownHeaders) is { Header: { } header } best
            ? Table.Check(best, header, names, token)
            : WhyNoHeader(searches, chosen, isText);
    }

    private static Error WhyNoHeader(List<HeaderSearch> searches, string? chosen, bool isText)
    {
        // A line of only separators is text under every other separator, so one empty reading of a text file is enough.
        var filled = searches.FindAll(search => search.TopRows.Count > 0);
        if (filled.Count == 0 || (isText && filled.Count < searches.Count))
        {
            return chosen is null ? TableErrors.Empty : TableErrors.EmptySheet(chosen);
        }

        var refusals = filled.ConvertAll(search => search.TopRows.FirstOrDefault(row => row.Refusal is not null)?.Refusal);
        return refusals.Contains(null) ? TableErrors.NoHeader(filled[0].TopRows[0]) : refusals[0]!;
    }
}
