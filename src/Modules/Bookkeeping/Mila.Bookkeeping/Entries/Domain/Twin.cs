namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>One movement on a bank account may be typed and also come with a statement. It must be one entry.</summary>
internal static class Twin
{
    /// <summary>How long a bank may take to book what the club noted, such as cash that was paid in.</summary>
    public const int DaysApart = 5;

    private static readonly string[] WordsOfMoves = ["einzahlung", "auszahlung", "umbuchung", "übertrag", "uebertrag", "automat"];

    /// <summary>
    /// The amount alone proves nothing. Two entries that were wrongly kept apart show as a difference, and the typed one can be
    /// cancelled; two that were wrongly joined would show nowhere.
    /// </summary>
    public static bool Resembles(Entry typed, StatementEntry seen, Categories categories, IEnumerable<Account> accounts)
    {
        var filedUnder = typed.Parts.Select(part => categories.Find(part.CategoryId)).OfType<Category>().ToList();
        if (seen.Fees.Count > 0)
        {
            return filedUnder.Count > 0 && filedUnder.TrueForAll(category => category.IsOfFees);
        }

        var words = Likeness.WordsOf($"{seen.Party} {seen.Purpose}").ToList();
        var looksLikeMove = seen.Party is null
            || accounts.Any(account => account.Iban is not null && account.Iban == seen.PartyIban)
            || words.Exists(word => WordsOfMoves.Any(word.Contains));
        return (looksLikeMove && filedUnder.Exists(category => category.Kind == CategoryKind.Move))
            || Likeness.WordsOf(typed.Party ?? typed.Text).Intersect(words).Any();
    }

    /// <returns>The candidate that is nearest in time, or null.</returns>
    public static Entry? Of(Guid accountId, DateOnly date, decimal amount, IEnumerable<Entry> candidates, Predicate<Entry>? fits = null)
    {
        int DistanceOf(Entry entry) => Math.Abs(entry.Date.DayNumber - date.DayNumber);
        return candidates.Where(entry => entry.AccountId == accountId && entry.Amount == amount && DistanceOf(entry) <= DaysApart)
            .Where(entry => fits?.Invoke(entry) != false)
            .MinBy(DistanceOf);
    }
}
