namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>A charge was made (no <paramref name="Before"/>), rewritten, or deleted (no <paramref name="After"/>).</summary>
internal sealed record ChargeChanged(Guid MemberId, ChargeCause Cause, ChargeDetails? Before, ChargeDetails? After) : IDomainEvent;

internal sealed record ItemDueMoved(Guid MemberId, Phrase Title, DateOnly Before, DateOnly After) : IDomainEvent;

/// <summary>Credit went from one person of a household to another, to pay that one's item.</summary>
internal sealed record CreditPassedOn(Guid FromId, Guid ToId, decimal Amount) : IDomainEvent;

/// <summary>A cycle in an open run keeps its amount, which a change would have had priced again.</summary>
internal sealed record RepricingDeferred(Guid CycleId, decimal Amount) : IDomainEvent;

/// <param name="IsPaid">False if they are open again.</param>
internal sealed record ItemsPaidBeforeMove(Guid MemberId, int Count, decimal Sum, bool IsPaid) : IDomainEvent;
