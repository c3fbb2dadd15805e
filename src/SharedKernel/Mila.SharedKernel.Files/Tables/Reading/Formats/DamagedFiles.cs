namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>Parsers meet a damaged file with whichever exception its bytes lead to. This makes it one kind.</summary>
internal static class DamagedFiles
{
    /// <summary>Where reading ends: the damage, or a limit that it has met on the way, becomes the result.</summary>
    public static Result<T> Refuse<T>(Func<Result<T>> read)
    {
        try
        {
            return read();
        }
        catch (InvalidDataException)
        {
            return TableErrors.Damaged;
        }
        catch (RuleViolationException limit)
        {
            return limit.Errors[0];
        }
    }

    public static T Guard<T>(Func<T> parse)
    {
        try
        {
            return parse();
        }
        catch (Exception exception) when (exception is not (InvalidDataException or RuleViolationException or ObjectDisposedException))
        {
            throw new InvalidDataException("The spreadsheet is damaged.", exception);
        }
    }

    public static IEnumerable<TableRow> Guard(IEnumerable<TableRow> rows)
    {
        using var parser = rows.GetEnumerator();
        Func<bool> moveNext = parser.MoveNext;
        while (Guard(moveNext))
        {
            yield return parser.Current;
        }
    }
}
