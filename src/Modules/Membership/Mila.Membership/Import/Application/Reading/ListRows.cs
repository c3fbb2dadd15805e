using System.Text.RegularExpressions;
using Mila.Membership.Import.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Membership.Import.Application.Reading;

/// <param name="Cells">With its ditto marks resolved.</param>
/// <param name="Remark">Why it is no member's row; for one that is, what else to say of it.</param>
internal sealed record ListRow(TableRow Cells, bool IsMember, Error? Remark = null)
{
    /// <summary>The heading of former members that it stands below.</summary>
    public string? FormerHeading { get; init; }
}

/// <summary>A list's rows as its author sees them: headings, sums and what is struck out are no members, and a ditto repeats.</summary>
internal sealed partial class ListRows(Table table, ColumnMapping mapping, ImportSession session)
{
    // With this many columns, a row of one word is more likely a heading than a member.
    private const int ColumnsOfFullRows = 4;
    private const int CellsOfHeadings = 3;

    private readonly List<MappedColumn> _mapped = [.. mapping.Columns.Where(column => column.Target is not null)];

    public IEnumerable<ListRow> Read()
    {
        var (above, lineAbove, formerHeading) = ((TableRow?)null, table.HeaderLine, (string?)null);
        foreach (var row in table.Rows)
        {
            var followsGap = row.Line > lineAbove + 1;
            lineAbove = row.Line;
            if (row.Fault is not null || mapping.IsExport)
            {
                yield return AsShown(row);
            }
            else if (HeadingIn(row, followsGap) is { } heading)
            {
                var ofFormer = FormerWords().IsMatch(heading.Excerpt) ? heading.Excerpt.TrimEnd(':') : null;
                formerHeading = IsRemark(row, heading) ? formerHeading : ofFormer;
                yield return LeftOut(row, "heading_row", Phrase.Of("“{0}” looks like a heading, and is left out.", heading.Excerpt));
            }
            else if (FootIn(row) is { } foot)
            {
                yield return LeftOut(row, "sum_row", Phrase.Of("“{0}” looks like a sum or a footnote, and is left out.", foot));
            }
            else
            {
                above = Resolve(row, above);
                var shown = AsShown(above);
                yield return shown with { FormerHeading = formerHeading, Remark = shown.Remark ?? LoneWordIn(above) };
            }
        }
    }

    /// <summary>The cells of the members whose rows can be read.</summary>
    public IEnumerable<TableRow> Members() => Read().Where(row => row is { IsMember: true, Cells.Fault: null }).Select(row => row.Cells);

    private static ListRow LeftOut(TableRow row, string code, Phrase why) => new(row, IsMember: false, Error.Invalid(null, code, why));

    private static IEnumerable<TableCell> Own(TableRow row) => row.Cells.Where(cell => !cell.IsEmpty && !cell.IsMergedFromAbove);

    private static string Beginning(TableRow row) =>
        string.Join(" · ", row.Cells.Where(cell => !cell.IsEmpty).Take(3).Select(cell => cell.Excerpt));

    private static bool HoldsNames(MappedColumn column) => column.Target!.Key is "first_name" or "last_name" or ListTargets.WholeName;

    private static bool NeedsResolving(TableCell cell) => cell.Text is { } text && (text is ['\'', .., '\''] || ListWords.IsDitto(text));

    private static TableRow Resolve(TableRow row, TableRow? above) => row.Cells.Any(NeedsResolving)
        ? row with { Cells = [.. row.Cells.Select((cell, column) => Resolve(cell, above?[column]))] }
        : row;

    // Two apostrophes are an empty value where the values are wrapped in them.
    private static TableCell Resolve(TableCell cell, TableCell? above) => cell.Text switch
    {
        ['\'', .., '\''] => cell.Unwrapped,
        { } text when ListWords.IsDitto(text) && above is { } value => value with { IsMergedFromAbove = false, IsStruckOut = false },
        _ => cell,
    };

    private ListRow AsShown(TableRow row)
    {
        var isStruckOut = row.Cells.Any(cell => cell.IsStruckOut) && IsPersonStruckOut(row);
        if (isStruckOut && !session.IsYes(ImportQuestions.StruckOut(row.Line, Beginning(row))))
        {
            return LeftOut(row, "struck_row", Phrase.Of("“{0}” is struck out, and is left out.", Beginning(row)));
        }

        if (!row.IsHidden)
        {
            return new(row, IsMember: true);
        }

        return session.IsYes(ImportQuestions.HiddenRows(row.Line, Beginning(row)))
            ? new(row, IsMember: true, Error.Invalid(null, "hidden_row", Phrase.Of("“{0}” is hidden, and is imported.", Beginning(row))))
            : LeftOut(row, "hidden_row", Phrase.Of("“{0}” is hidden, and is left out.", Beginning(row)));
    }

    private bool IsPersonStruckOut(TableRow row)
    {
        var names = _mapped.Where(HoldsNames)
            .Select(column => row[column.Source])
            .Where(cell => !cell.IsEmpty && !cell.IsMergedFromAbove)
            .ToList();
        return (names.Count > 0 ? names : Own(row)).All(cell => cell.IsStruckOut);
    }

    private TableCell? HeadingIn(TableRow row, bool followsGap)
    {
        if (row.FilledCells > CellsOfHeadings || WordsAtStart(row) is not { Text: { } text } cell
            || Foot().IsMatch(text) || Dated().IsMatch(text))
        {
            return null;
        }

        if (row.FilledCells > 1)
        {
            // Such as "Ehrenmitglieder" with "beitragsfrei" beside it.
            return StandsFirst(row) && Plural().IsMatch(text) ? cell : null;
        }

        var looksLikeOne = HeadingWords().IsMatch(text) || Plural().IsMatch(text) || FormerWords().IsMatch(text);
        var standsApart = StandsFirst(row) && (followsGap || _mapped.Count >= ColumnsOfFullRows) && !PersonNames.LooksLikeOne(text);
        return looksLikeOne || standsApart ? cell : null;
    }

    private TableCell? WordsAtStart(TableRow row) =>
        row.Cells.FirstOrDefault(cell => !cell.IsEmpty) is { Text: { } text } first
        && _mapped.Count > 1 && !text.Contains('@') && text.Any(char.IsLetter)
            ? first
            : null;

    private bool StandsFirst(TableRow row) =>
        row.Cells.TakeWhile(cell => cell.IsEmpty).Count() <= (_mapped.Find(HoldsNames) ?? _mapped[0]).Source.Index;

    private Error? LoneWordIn(TableRow row) =>
        _mapped.Count > 2 && row.FilledCells == 1 && WordsAtStart(row) is { Text: { } text } cell && !PersonNames.LooksLikeOne(text)
            ? Error.Invalid(null, "lone_word", Phrase.Of(
                "“{0}” is all that this row holds, and is read as a member. If it is a heading, remove the row.", cell.Excerpt))
            : null;

    // "ausgetreten" below a member's notes, or after a name, is about one member and not about all who follow.
    private bool IsRemark(TableRow row, TableCell heading) => (heading.Text!.Contains('(') && PersonNames.LooksLikeOne(heading.Text))
        || _mapped.Skip(1).Where(column => row[column.Source] == heading)
            .Any(column => column.Target!.Key is "notes" or "exit_date" or ListTargets.Status);

    private string? FootIn(TableRow row)
    {
        if (Own(row).FirstOrDefault().Text is not { } first)
        {
            return null;
        }

        var isLabelled = Dated().IsMatch(first)
            || (Foot().IsMatch(first) && Own(row).Skip(1).All(cell => Figure().IsMatch(cell.Text!) || Foot().IsMatch(cell.Text!)));
        var isBare = !first.Any(char.IsLetter) && Own(row).All(cell => Figure().IsMatch(cell.Text!))
            && _mapped.TrueForAll(column => row[column.Source].IsEmpty || column.Target!.Kind == ImportKind.Cell || column.IsCrosses);
        return isLabelled || isBare ? Beginning(row) : null;
    }

    [GeneratedRegex("""
        ^((zwischen|gesamt|end)?summen?|gesamt(betrag|beitrag|zahl)?|insgesamt|anzahl|(sub)?total|davon)\b[^,]*(,[0-9-].*)?\z
        | \ (gesamt|insgesamt):?\z
        | ^(seite|page)\ [0-9]|^[0-9]+\ (mitglieder|members)\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Foot();

    [GeneratedRegex(
        @"^(stand|letzte änderung|aktualisiert|as of|last updated)(:|:? (vom |am )?[0-9])|^stand \p{L}+ [0-9]{4}\z",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Dated();

    [GeneratedRegex(@"^[-0-9.,: €]+( ?(EUR|Mitglieder|members))?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Figure();

    [GeneratedRegex(
        @"abteilung|^(aktive|passive|jugend|jugendliche|kinder|erwachsene|senioren|vorstand|\p{L})\z|:\z",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex HeadingWords();

    [GeneratedRegex(@"(mitglieder|\bmembers)\b", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Plural();

    [GeneratedRegex("ausgetreten|ausgeschieden|austritte|ehemalige|verstorben|^former|deceased", RegexOptions.IgnoreCase)]
    private static partial Regex FormerWords();
}
