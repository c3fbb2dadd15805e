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
                formerHeading = IsRemark(row) ? formerHeading : FormerWords().IsMatch(heading.Excerpt) ? heading.Excerpt : null;
                yield return LeftOut(row, "heading_row", Phrase.Of("“{0}” looks like a heading, and is left out.", heading.Excerpt));
            }
            else if (FootIn(row) is { } foot)
            {
                yield return LeftOut(row, "sum_row", Phrase.Of("“{0}” looks like a sum or a footnote, and is left out.", foot));
            }
            else
            {
                above = Resolve(row, above);
                yield return AsShown(above) with { FormerHeading = formerHeading };
            }
        }
    }

    /// <summary>The cells of the members whose rows can be read.</summary>
    public IEnumerable<TableRow> Members() => Read().Where(row => row is { IsMember: true, Cells.Fault: null }).Select(row => row.Cells);

    private static ListRow LeftOut(TableRow row, string code, Phrase why) => new(row, IsMember: false, Error.Invalid(null, code, why));

    private static IEnumerable<TableCell> Own(TableRow row) => row.Cells.Where(cell => !cell.IsEmpty && !cell.IsMergedFromAbove);

    private static string Beginning(TableRow row) =>
        string.Join(' ', row.Cells.Where(cell => !cell.IsEmpty).Take(3).Select(cell => cell.Excerpt));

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
        if (isStruckOut && !session.IsYes(ImportQuestions.StruckRows))
        {
            return LeftOut(row, "struck_row", Phrase.Of("“{0}” is struck out, and is left out.", Beginning(row)));
        }

        if (!row.IsHidden)
        {
            return new(row, IsMember: true);
        }

        return session.IsYes(ImportQuestions.HiddenRows)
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
        if (row.Cells.Where(cell => !cell.IsEmpty).Take(2).ToList() is not [{ Text: { } text } cell]
            || _mapped.Count < 2
            || text.Contains('@')
            || !text.Any(char.IsLetter)
            || Foot().IsMatch(text)
            || Dated().IsMatch(text))
        {
            return null;
        }

        var place = row.Cells.TakeWhile(each => each.IsEmpty).Count();
        var standsFirst = place <= (_mapped.Find(HoldsNames) ?? _mapped[0]).Source.Index;
        var looksLikeOne = HeadingWords().IsMatch(text) || FormerWords().IsMatch(text);
        var standsApart = (followsGap || _mapped.Count >= ColumnsOfFullRows) && !PersonNames.LooksLikeOne(text);
        return looksLikeOne || (standsFirst && standsApart) ? cell : null;
    }

    // "ausgetreten" below a member's notes is about that member, and not about all who follow.
    private bool IsRemark(TableRow row) =>
        _mapped.Skip(1).Any(column => column.Target!.Key is "notes" or "exit_date" or ListTargets.Status && !row[column.Source].IsEmpty);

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
        @"mitglieder|members|abteilung|^(aktive|passive|jugend|jugendliche|kinder|erwachsene|senioren|vorstand|\p{L})\z|:\z",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex HeadingWords();

    [GeneratedRegex("ausgetreten|ausgeschieden|austritte|ehemalige|verstorben|^former|deceased", RegexOptions.IgnoreCase)]
    private static partial Regex FormerWords();
}
