namespace Mila.MembershipFees.FeeTypes.Domain;

internal enum Proration
{
    None,
    Months,
}

/// <summary>What a regulation can say about a fee type beyond its amount and interval. The defaults change nothing.</summary>
internal sealed record FeeOptions
{
    public const int MaxFurtherAmounts = 10;

    /// <summary>The month in which its fee year begins.</summary>
    public int YearStarts { get; init; } = 1;

    /// <summary>Counted within the cycle: 1 is its first month.</summary>
    public int DueMonth { get; init; } = 1;

    public int DueDay { get; init; } = 1;

    public Proration Proration { get; init; }

    public bool ProrateExit { get; init; }

    /// <summary>A calendar month. Who begins in it, or later in the fee year, owes nothing for that year.</summary>
    public int? FreeFromMonth { get; init; }

    public decimal? AdmissionFee { get; init; }

    /// <summary>Everyone in this group pays the type.</summary>
    public Guid? GroupId { get; init; }

    /// <summary>Members and applicants may choose to pay more.</summary>
    public bool OwnAmount { get; init; }

    /// <summary>What the second, third… person of a household pays. The last amount repeats.</summary>
    public decimal[] FurtherAmounts { get; init; } = [];

    /// <summary>The successor follows after so many fee years.</summary>
    public int? SuccessorAfter { get; init; }

    public bool AreDefaults => FurtherAmounts.Length == 0 && this == new FeeOptions { FurtherAmounts = FurtherAmounts };

    public IEnumerable<Error> Faults()
    {
        (int? Value, string Field, int Max)[] numbers =
        [
            (YearStarts, "year_starts", 12),
            (DueMonth, "due_month", 12),
            (DueDay, "due_day", 31),
            (FreeFromMonth, "free_from_month", 12),
            (SuccessorAfter, "successor_after", 50),
        ];
        foreach (var (_, field, max) in numbers.Where(number => number.Value < 1 || number.Value > number.Max))
        {
            yield return Error.Invalid(field, "out_of_range", Phrase.Of("Enter a number from 1 to {0}.", max));
        }

        if (FurtherAmounts.Length > MaxFurtherAmounts)
        {
            yield return Error.Invalid(
                "further_amounts", "too_many", Phrase.Of("Enter {0} amounts at most. The last one repeats.", MaxFurtherAmounts));
        }

        var amounts = FurtherAmounts.Select(amount => Money.Check(amount, "further_amounts"))
            .Append(Money.Check(AdmissionFee ?? 0, "admission_fee"));
        foreach (var error in amounts.SelectMany(amount => amount.Errors).Distinct())
        {
            yield return error;
        }
    }
}
