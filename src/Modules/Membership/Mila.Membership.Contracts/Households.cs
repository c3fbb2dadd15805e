namespace Mila.Membership.Contracts;

public enum HouseholdRole
{
    Adult,
    Child,
}

public sealed record HouseholdMember(Guid MemberId, HouseholdRole Role);

/// <summary>A member is in at most one household. Whoever pays for one also pays for themself, and may pay for several.</summary>
/// <param name="PayerId">A member or a contact.</param>
public sealed record HouseholdData(string Name, Guid PayerId, IReadOnlyList<HouseholdMember> Members);

/// <summary>A household was formed (no <paramref name="Before"/>), changed, or dissolved (no <paramref name="After"/>).</summary>
public sealed record HouseholdChanged(Guid HouseholdId, HouseholdData? Before, HouseholdData? After) : IDomainEvent;
