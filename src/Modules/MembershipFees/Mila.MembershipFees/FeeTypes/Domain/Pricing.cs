namespace Mila.MembershipFees.FeeTypes.Domain;

/// <summary>All that decides what one cycle costs.</summary>
/// <param name="Months">How many of the period's months are owed.</param>
internal sealed record PriceCase(FeeType Type, Rate Rate, Period Period, int Months)
{
    /// <summary>The member began so late in this fee year that they owe nothing for it.</summary>
    public bool IsFree { get; init; }

    /// <summary>Their place among those of the household who have this type.</summary>
    public int Rank { get; init; } = 1;

    /// <summary>How many later instalments it carries, as the last before an exit.</summary>
    public int InstalmentsLeft { get; init; }

    public bool IsChild { get; init; }

    public CeilingRoom? Ceiling { get; init; }
}

/// <param name="LeftOfYear">What the yearly prices of those before them in the household leave of it.</param>
/// <param name="LeftToBill">What the household's other cycles of this fee year leave of it.</param>
internal sealed record CeilingRoom(decimal Amount, decimal LeftOfYear, decimal LeftToBill);

/// <summary>
/// What a cycle costs: own amount, else further amount, else the type's; then the ceiling, the rhythm and the proration. Every cycle
/// is priced here, so that it has one price.
/// </summary>
internal static class Pricing
{
    public static Price PriceOf(PriceCase cycle)
    {
        var basis = PriceBasis.Of(cycle.Rate);
        var plain = basis with { IsOwn = false, Per = cycle.Period.Interval };
        if (cycle.Rank > 1 && cycle.Type.Options.FurtherAmounts.Length > 0)
        {
            basis = basis with
            {
                Rank = cycle.Rank,
                IsChild = cycle.IsChild,
                FurtherAmount = FurtherAmount(cycle.Type, cycle.Rate, cycle.Rank),
            };
        }

        if (cycle.IsFree)
        {
            return new(cycle.Type.Id, 0.00m, basis with { FreeFromMonth = cycle.Type.Options.FreeFromMonth });
        }

        var yearly = YearlyPrice(cycle.Type, cycle.Rate, cycle.Rank);
        var amount = ShareOf(yearly, cycle);
        if (cycle.Ceiling is { } room && Capped(yearly, room, cycle) is var capped && capped < amount)
        {
            amount = capped;
            basis = basis with { Ceiling = room.Amount };
        }

        if (cycle.Period.Months < (int)cycle.Rate.Per)
        {
            basis = basis with { Instalment = InstalmentOf(cycle) };
        }

        if (cycle.InstalmentsLeft > 0)
        {
            basis = basis with { InstalmentsLeft = cycle.InstalmentsLeft };
        }

        if (cycle.Months < cycle.Period.Months)
        {
            basis = basis with { Months = cycle.Months };
        }

        return new(cycle.Type.Id, amount + 0.00m, basis == plain ? null : basis);
    }

    /// <summary>Before any ceiling.</summary>
    public static decimal YearlyPrice(FeeType type, Rate rate, int rank) =>
        (FurtherAmount(type, rate, rank) ?? rate.Amount) * (12 / (int)rate.Per);

    private static decimal? FurtherAmount(FeeType type, Rate rate, int rank)
    {
        var amounts = type.Options.FurtherAmounts;
        if (rate.IsOwn || rank == 1 || amounts.Length == 0)
        {
            return null;
        }

        return amounts[Math.Min(rank - 2, amounts.Length - 1)];
    }

    private static decimal Capped(decimal yearly, CeilingRoom room, PriceCase cycle)
    {
        var share = ShareOf(Math.Clamp(room.LeftOfYear, 0, yearly), cycle);
        return Math.Clamp(room.LeftToBill, 0, share);
    }

    // The year's price is split evenly and rounded down, and its first cycle takes the remainder.
    private static decimal ShareOf(decimal yearly, PriceCase cycle)
    {
        var count = 12 / cycle.Period.Months;
        var even = decimal.Round(yearly / count, 2, MidpointRounding.ToZero);
        var instalment = InstalmentOf(cycle) == 1 ? yearly - (even * (count - 1)) : even;
        var prorated = decimal.Round(instalment * cycle.Months / cycle.Period.Months, 2, MidpointRounding.AwayFromZero);
        return prorated + (even * cycle.InstalmentsLeft);
    }

    private static int InstalmentOf(PriceCase cycle) =>
        ((cycle.Period.Start.Month - cycle.Type.Options.YearStarts + 12) % 12 / cycle.Period.Months) + 1;
}
