using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>All that billing needs to know beyond the members, their fees and their cycles.</summary>
internal sealed record BillingTerms(
    DateOnly Today, IReadOnlyDictionary<Guid, FeeType> Types, bool IncludeJoiningCycle = true, DateOnly? BillingStart = null)
{
    /// <summary>Only of members whom an age rule or a household could concern.</summary>
    public IReadOnlyDictionary<Guid, DateOnly> BirthDates { get; init; } = new Dictionary<Guid, DateOnly>();

    /// <summary>Empty unless one of the members is in a household.</summary>
    public IReadOnlyList<FamilyCeiling> Ceilings { get; init; } = [];

    public AgeCounts AgeCounts { get; init; }

    public int FirstDueAfterDays { get; init; }

    /// <summary>Empty allows any.</summary>
    public IReadOnlyList<Interval> Rhythms { get; init; } = [];

    public DateOnly? BirthDateOf(Guid memberId) => BirthDates.TryGetValue(memberId, out var born) ? born : null;

    public bool DependsOnHousehold(Guid typeId) =>
        Types[typeId].Options.FurtherAmounts.Length > 0 || Ceilings.Any(ceiling => ceiling.Covers(typeId));

    /// <summary>Whether one person's fee of a type, or of its successors, can change what another pays for the other type.</summary>
    public bool Affects(FeeType type, Guid otherId) => type.WithSuccessors(Types.Values)
        .Any(each => each.Id == otherId || Ceilings.Any(ceiling => ceiling.Covers(each.Id) && ceiling.Covers(otherId)));

    public Succession SuccessionFor(DateOnly? birthDate) => new(Types, birthDate, AgeCounts);

    /// <param name="isJoining">The fee begins with the membership, and not later.</param>
    public DateOnly FeeStartFor(DateOnly begins, FeeType type, bool isJoining = true)
    {
        var joining = type.PeriodHolding(begins);
        var first = IncludeJoiningCycle || !isJoining ? joining.Start : joining.DayAfter;
        return BillingStart is { } start ? Dates.Later(first, type.PeriodHolding(start).Start) : first;
    }
}
