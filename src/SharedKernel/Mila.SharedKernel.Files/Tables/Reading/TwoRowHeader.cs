namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>Reads a header that goes over two rows: "Eintritts-" above "datum", or "Anschrift" above "Straße", "PLZ" and "Ort".</summary>
internal sealed class TwoRowHeader(Func<string, bool> isKnownHeader)
{
    /// <returns>The search as it is, unless the row above or below its header belongs to that.</returns>
    public HeaderSearch Widen(HeaderSearch search)
    {
        if (search.Header is not { } header)
        {
            return search;
        }

        var above = search.TopRows.FirstOrDefault(row => row.Line == header.Line - 1);
        if (above is not null && CountKnown(Join(above, header)) > search.KnownHeaders)
        {
            return Joined(search, above, header);
        }

        var below = search.TopRows.FirstOrDefault(row => row.Line == header.Line + 1);
        return below is not null && Continues(header, below) ? Joined(search, header, below) : search;
    }

    private static bool IsWord(string text) => text.Any(char.IsLetter) && !text.Contains('@', StringComparison.Ordinal);

    private static string Together(string top, string bottom) => top.EndsWith('-') ? top[..^1] + bottom : $"{top} {bottom}";

    private static bool IsOverSeveral(TableRow top, TableRow bottom, int column) => top[column + 1].IsEmpty && !bottom[column + 1].IsEmpty;

    private HeaderSearch Joined(HeaderSearch search, TableRow top, TableRow bottom)
    {
        var header = Join(top, bottom);
        return search with
        {
            Header = header,
            KnownHeaders = CountKnown(header),
            TopRows = [.. search.TopRows.Where(row => row.Line != top.Line)],
        };
    }

    // A first member must never pass for a header, so the row holds only words, and hardly a value below a column known by itself.
    private bool Continues(TableRow header, TableRow below)
    {
        var own = below.Cells.Index().Where(each => each.Item is { IsEmpty: false, IsMergedFromAbove: false }).ToList();
        var gain = CountKnown(Join(header, below)) - CountKnown(header);
        var splitsHeading = own.Count > 1 && own[0].Index > 0 && own.Exists(each => header[each.Index].IsEmpty);
        var values = own.Count(each => IsKnown(header[each.Index].Text) && !IsHeading(header, below, each.Index));
        var isHeaderItself = gain >= 0 && own.Count(each => IsKnown(each.Item.Text)) > 1;
        return (isHeaderItself || ((gain > 0 || splitsHeading) && values == 0)) && own.TrueForAll(each => IsWord(each.Item.Text!));
    }

    private bool IsHeading(TableRow top, TableRow bottom, int column) =>
        IsKnown(bottom[column].Text) || IsKnown(Together(top[column].Text!, bottom[column].Text!)) || IsOverSeveral(top, bottom, column);

    private TableRow Join(TableRow top, TableRow bottom)
    {
        var columns = Enumerable.Range(0, Math.Max(top.Cells.Count, bottom.Cells.Count));
        return bottom with
        {
            Cells = [.. columns.Select(column => TableCell.Of(NameOf(top, bottom, column)))],
            Width = Math.Max(top.Width, bottom.Width),
            Refusal = top.Refusal ?? bottom.Refusal,
        };
    }

    private string? NameOf(TableRow top, TableRow bottom, int column)
    {
        if (top[column].Text is not { } upper || bottom[column].Text is not { } lower || upper == lower)
        {
            return top[column].Text ?? bottom[column].Text;
        }

        var together = Together(upper, lower);
        return !IsKnown(together) && (IsKnown(lower) || IsOverSeveral(top, bottom, column)) ? lower : together;
    }

    private bool IsKnown(string? text) => HeaderName.Normalize(text ?? "") is { Length: > 0 } key && isKnownHeader(key);

    private int CountKnown(TableRow row) => row.Cells.Select(cell => cell.Text).Distinct().Count(IsKnown);
}
