using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>All that billing needs to know beyond a member, their fee and their cycles.</summary>
internal sealed record BillingTerms(
    DateOnly Today, IReadOnlyDictionary<Guid, FeeType> Types, bool IncludeJoiningCycle = true, DateOnly? BillingStart = null)
{
    /// <summary>Only of members whom an age rule could concern.</summary>
    public IReadOnlyDictionary<Guid, DateOnly> BirthDates { get; init; } = new Dictionary<Guid, DateOnly>();

    public Pricing PricingFor(Guid memberId) => new(Types, BirthDates.TryGetValue(memberId, out var born) ? born : null);

    public DateOnly FeeStartFor(DateOnly joinDate, Interval interval)
    {
        var joining = Period.Holding(joinDate, interval);
        var first = IncludeJoiningCycle ? joining.Start : joining.DayAfter;
        return BillingStart is { } start ? Dates.Later(first, Period.Holding(start, interval).Start) : first;
    }
}
