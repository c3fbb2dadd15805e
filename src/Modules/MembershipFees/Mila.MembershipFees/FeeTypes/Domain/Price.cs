namespace Mila.MembershipFees.FeeTypes.Domain;

/// <summary>What a member's fee costs before their household, rhythm or dates are looked at.</summary>
/// <param name="FeeTypeId">The type that is billed, which a successor can make another than the member's.</param>
/// <param name="IsOwn">The amount is the member's own, not the type's.</param>
internal readonly record struct Rate(Guid FeeTypeId, decimal Amount, Interval Per, bool IsOwn = false)
{
    public static Rate Of(FeeType type) => new(type.Id, type.Amount, type.Interval);
}

/// <param name="Basis">Null where the amount is simply the type's.</param>
internal readonly record struct Price(Guid FeeTypeId, decimal Amount, PriceBasis? Basis)
{
    /// <summary>What a cycle carries until <see cref="Pricing"/> has seen it.</summary>
    public static Price AtRate(Rate rate, Period period) =>
        new(rate.FeeTypeId, rate.Amount, rate.IsOwn || rate.Per != period.Interval ? PriceBasis.Of(rate) : null);
}

/// <summary>How a cycle's amount came about. It is stored with the cycle as JSON, so no name here may change.</summary>
/// <param name="Listed">The rate's amount when the cycle was billed.</param>
internal sealed record PriceBasis(decimal Listed, Interval Per)
{
    public bool IsOwn { get; init; }

    public bool IsByHand { get; init; }

    /// <summary>Their place among those of the household who have the type, from 2 on.</summary>
    public int? Rank { get; init; }

    public bool IsChild { get; init; }

    public decimal? FurtherAmount { get; init; }

    /// <summary>Of the family ceiling that lowered the amount.</summary>
    public decimal? Ceiling { get; init; }

    /// <summary>Which of the fee year's instalments it is, from 1 on.</summary>
    public int? Instalment { get; init; }

    /// <summary>How many later instalments it carries, as the last before an exit.</summary>
    public int? InstalmentsLeft { get; init; }

    /// <summary>How many of the cycle's months are billed, if not all.</summary>
    public int? Months { get; init; }

    public int? FreeFromMonth { get; init; }

    public static PriceBasis Of(Rate rate) => new(rate.Amount, rate.Per) { IsOwn = rate.IsOwn };
}
