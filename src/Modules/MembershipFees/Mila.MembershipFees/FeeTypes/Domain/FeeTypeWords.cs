namespace Mila.MembershipFees.FeeTypes.Domain;

internal static class FeeTypeWords
{
    public static Phrase Label(this Interval interval) => interval switch
    {
        Interval.Monthly => Phrase.Of("monthly"),
        Interval.Quarterly => Phrase.Of("quarterly"),
        Interval.HalfYearly => Phrase.Of("half-yearly"),
        _ => Phrase.Of("yearly"),
    };

    public static Phrase Label(this AgeCounts day) => day switch
    {
        AgeCounts.YearStart => Phrase.Of("on the first day of the fee year"),
        AgeCounts.YearEnd => Phrase.Of("on the last day of the fee year"),
        _ => Phrase.Of("on the first day of each cycle"),
    };

    /// <summary>Adults (€60.00 yearly).</summary>
    public static Phrase Label(this FeeType type) => new("{0} ({1:C} {2})", [type.Name, type.Amount, type.Interval.Label()]);
}
