namespace Mila.MembershipFees.Merging.Domain;

/// <summary>Both members were billed for the same thing, and this item was the one to go.</summary>
/// <param name="Paid">What had been paid on it, and is credit now.</param>
/// <param name="Remaining">What the item that is owed in its place costs; null if the fee's next cycle takes its place.</param>
internal sealed record DoubleRemoved(Guid MemberId, Phrase Name, ItemState State, decimal Paid, decimal? Remaining) : IDomainEvent;

/// <summary>Periods of the merged membership that have ended, and for which neither member was billed.</summary>
internal sealed record GapsLeftUnbilled(Guid MemberId, int Count) : IDomainEvent;

/// <summary>Both had an amount of their own for the same further fee.</summary>
internal sealed record OwnAmountDropped(string FeeTypeName, decimal Dropped, decimal Kept) : IDomainEvent;

/// <summary>Cycles that were paid before the move have given way to some that are open.</summary>
internal sealed record PaidBeforeMoveLost(decimal Sum) : IDomainEvent;
