namespace Mila.MembershipFees.Domain;

/// <summary>All that billing needs to know beyond one member's account.</summary>
internal sealed record BillingTerms(
    DateOnly Today, IReadOnlyDictionary<Guid, FeeType> Types, bool IncludeJoiningCycle = true, DateOnly? BillingStart = null)
{
    /// <summary>Only of members whom an age rule could concern.</summary>
    public IReadOnlyDictionary<Guid, DateOnly> BirthDates { get; init; } = new Dictionary<Guid, DateOnly>();

    public DateOnly FeeStartFor(DateOnly joinDate, Interval interval)
    {
        var joining = Period.Holding(joinDate, interval);
        return Dates.Later(
            IncludeJoiningCycle ? joining.Start : joining.DayAfter,
            BillingStart is { } start ? Period.Holding(start, interval).Start : null);
    }

    /// <summary>Follows the age rules: the first cycle that starts on or after the birthday is the successor's.</summary>
    public FeeType TypeAtAge(FeeType type, Guid memberId, DateOnly cycleStart) =>
        type is { SuccessorId: { } successor, SuccessorAge: { } age } && BirthDates.TryGetValue(memberId, out var born)
        && born.Year + age <= cycleStart.Year && born.AddYears(age) <= cycleStart
            ? TypeAtAge(Types[successor], memberId, cycleStart)
            : type;
}
