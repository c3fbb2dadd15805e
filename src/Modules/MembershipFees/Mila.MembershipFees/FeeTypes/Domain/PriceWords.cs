namespace Mila.MembershipFees.FeeTypes.Domain;

/// <summary>Lets an amount explain itself.</summary>
internal static class PriceWords
{
    /// <summary>"€36.00 a year".</summary>
    public static Phrase AmountPer(decimal amount, Interval interval) => interval switch
    {
        Interval.Monthly => Phrase.Of("{0:C} a month", amount),
        Interval.Quarterly => Phrase.Of("{0:C} a quarter", amount),
        Interval.HalfYearly => Phrase.Of("{0:C} a half-year", amount),
        _ => Phrase.Of("{0:C} a year", amount),
    };

    public static Phrase MonthName(int month) => new("{0:MMMM}", [new DateOnly(2000, month, 1)]);

    /// <summary>"€36.00 a year, 4 of 12 months".</summary>
    public static Phrase Explain(this PriceBasis basis, Period period) =>
        basis.IsByHand ? Phrase.Of("amount set by hand") : Phrase.Join(", ", PartsOf(basis, period));

    private static IEnumerable<Phrase> PartsOf(PriceBasis basis, Period period)
    {
        var rate = AmountPer(basis.FurtherAmount ?? basis.Listed, basis.Per);
        yield return basis.IsOwn ? Phrase.Of("own amount of {0}", rate) : rate;
        if (basis is { FurtherAmount: not null, Rank: { } rank })
        {
            yield return RankOf(rank, basis.IsChild);
        }

        if (basis.FreeFromMonth is { } month)
        {
            yield return Phrase.Of("free in the first year for those who begin in {0} or later", MonthName(month));
            yield break;
        }

        if (basis.Ceiling is { } ceiling)
        {
            yield return Phrase.Of("family ceiling of {0:C} reached", ceiling);
        }

        if (basis.Instalment is { } instalment)
        {
            yield return Phrase.Of("instalment {0} of {1}", instalment, 12 / period.Months);
        }

        if (basis.InstalmentsLeft is { } left)
        {
            yield return Phrase.Count(left, "with the {0} instalment after the end", "with the {0} instalments after the end");
        }

        if (basis.Months is { } months)
        {
            yield return Phrase.Of("{0} of {1} months", months, period.Months);
        }
        else if (period.Months > (int)basis.Per)
        {
            yield return Phrase.Of("for {0} months", period.Months);
        }
    }

    private static Phrase RankOf(int rank, bool isChild) => (rank, isChild) switch
    {
        (2, true) => Phrase.Of("second child"),
        (3, true) => Phrase.Of("third child"),
        (4, true) => Phrase.Of("fourth child"),
        (2, false) => Phrase.Of("second person of the household"),
        (3, false) => Phrase.Of("third person of the household"),
        _ => Phrase.Of("person {0} of the household", rank),
    };
}
