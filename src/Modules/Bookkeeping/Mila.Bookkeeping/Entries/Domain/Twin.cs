namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>One movement on a bank account may be typed and also come with a statement. It must be one entry.</summary>
internal static class Twin
{
    /// <summary>How long a bank may take to book what the club noted, such as cash that was paid in.</summary>
    public const int DaysApart = 5;

    /// <returns>The candidate that is nearest in time, or null.</returns>
    public static Entry? Of(Guid accountId, DateOnly date, decimal amount, IEnumerable<Entry> candidates, Predicate<Entry>? fits = null)
    {
        int DistanceOf(Entry entry) => Math.Abs(entry.Date.DayNumber - date.DayNumber);
        return candidates.Where(entry => entry.AccountId == accountId && entry.Amount == amount && DistanceOf(entry) <= DaysApart)
            .Where(entry => fits?.Invoke(entry) != false)
            .MinBy(DistanceOf);
    }
}
