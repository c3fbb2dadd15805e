namespace Mila.MembershipFees.FeeTypes.Domain;

/// <param name="FeeTypeId">The type that is billed, which an age rule can make another than the member's.</param>
internal readonly record struct Price(Guid FeeTypeId, decimal Amount)
{
    public static Price Of(FeeType type) => new(type.Id, type.Amount);
}

/// <summary>What a cycle costs. Whatever makes a cycle or changes its type asks here, so that it has one price.</summary>
internal sealed class Pricing(IReadOnlyDictionary<Guid, FeeType> types, DateOnly? birthDate)
{
    public Price PriceOf(Guid feeTypeId, Period period)
    {
        var type = types[feeTypeId];
        while (SuccessorOn(period.Start, type) is { } successor)
        {
            type = successor;
        }

        return Price.Of(type);
    }

    // The first cycle that starts on or after the birthday is the successor's.
    private FeeType? SuccessorOn(DateOnly day, FeeType type)
    {
        if (birthDate is not { } born || type.SuccessorAge is not { } age || type.SuccessorId is not { } successorId)
        {
            return null;
        }

        // The years come first because a mistyped birth date could run off the calendar.
        var hasReachedAge = born.Year + age <= day.Year && born.AddYears(age) <= day;
        return hasReachedAge ? types[successorId] : null;
    }
}
