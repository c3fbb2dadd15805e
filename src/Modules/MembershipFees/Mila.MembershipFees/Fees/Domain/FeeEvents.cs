using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>What the history says about a fee beyond its type and its start.</summary>
internal sealed record FeeState(DateOnly? Since, DateOnly? Until, decimal? OwnAmount, DateOnly? ExtendedUntil, DateOnly? PaidUntil);

/// <summary>A further fee was added (no <paramref name="Before"/>) or removed (no <paramref name="After"/>), or any fee changed.</summary>
internal sealed record FeeChanged(Guid MemberId, Guid? FeeTypeId, FeeState? Before, FeeState? After) : IDomainEvent;

internal sealed record RhythmChanged(Guid MemberId, Interval? Before, Interval? After, DateOnly? From) : IDomainEvent;

/// <summary>A touched cycle did not follow a change of dates.</summary>
/// <param name="WouldCost">Null if it would not have been billed at all.</param>
internal sealed record CycleStayed(string MemberName, string FeeTypeName, Period Period, decimal Amount, decimal? WouldCost) : IDomainEvent;
