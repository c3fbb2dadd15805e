namespace Mila.Payments.Statements.Domain;

/// <summary>
/// Entries are filed so that few need comparing. Thousands that no filing tells apart would still be compared each with each, so one
/// upload may compare only so often. <c>docs/limits.md</c> states the figure.
/// </summary>
internal sealed class ComparisonBudget
{
    public const int Comparisons = 10_000_000;

    /// <summary>Filing an entry takes about as long as this many comparisons.</summary>
    private const int CostOfFiling = 25;

    private long _spent;

    public bool IsUsedUp => _spent > Comparisons;

    public void Count(int comparisons) => _spent += comparisons;

    public void CountFilingOrRefuse(int entries, KnownEntry example) => CountOrRefuse(entries * CostOfFiling, example);

    /// <param name="example">The refusal names its day and amount.</param>
    public void CountOrRefuse(int comparisons, KnownEntry example)
    {
        Count(comparisons);
        if (IsUsedUp)
        {
            var cause = Phrase.Of(
                "Too many entries of {0:d} and {1:C} are too much alike to tell which of them Mila knows already. "
                + "Download this period as one file, in the format that you imported before.",
                example.BookedOn,
                example.Amount);
            throw new RuleViolationException(new Error(ErrorKind.TooLarge, "too_many_alike", cause, "file"));
        }
    }
}
