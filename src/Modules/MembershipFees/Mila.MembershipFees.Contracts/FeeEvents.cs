namespace Mila.MembershipFees.Contracts;

/// <summary>The type of one of a member's fees, at once or from a planned date.</summary>
public sealed record FeeTypeChanged(Guid MemberId, Guid FeeId, Guid? OldTypeId, Guid? NewTypeId, DateOnly? PlannedFor = null)
    : IDomainEvent;

public sealed record FeeStartChanged(Guid MemberId, DateOnly? OldStart, DateOnly? NewStart) : IDomainEvent;

/// <param name="From">The start of the first of them.</param>
/// <param name="Until">The end of the last.</param>
public sealed record CyclesBilled(Guid MemberId, int Count, decimal Sum, DateOnly From, DateOnly Until) : IDomainEvent
{
    /// <summary>Of those whose amount is not simply their type's.</summary>
    public Phrase? Explanation { get; init; }
}

public sealed record CycleRemoved(Guid MemberId, Guid CycleId, DateOnly Start, decimal Amount) : IDomainEvent;

/// <summary>Two merged members were billed for the same thing. One item has been removed, and the other is owed in its place.</summary>
public sealed record ItemReplaced(Guid RemovedId, Guid RemainingId) : IDomainEvent;

/// <param name="Title">What the history calls the item.</param>
public sealed record ItemChanged(Guid MemberId, Guid ItemId, Phrase Title, ItemState Before, ItemState After) : IDomainEvent
{
    /// <summary>Of an amount that billing gave it.</summary>
    public Phrase? Explanation { get; init; }
}

/// <param name="ItemId">Null for money that went to the credit, or came from it.</param>
/// <param name="Amount">Negative for a reversal.</param>
/// <param name="IsPayOut">The club has paid credit back; with a positive amount, that is taken back.</param>
public sealed record PaymentBooked(
    Guid MemberId, Guid ReceiptId, Guid? ItemId, decimal Amount, DateOnly On, PaymentMethod Method, bool IsPayOut = false) : IDomainEvent
{
    /// <summary>It leaves the credit because it was meant as a donation. The club keeps the money.</summary>
    public bool IsDonated { get; init; }
}

/// <summary>Wholly or in part. Whoever booked the payment must no longer count on it.</summary>
public sealed record PaymentTakenBack(Guid ReceiptId) : IDomainEvent;

public sealed record ItemState(decimal Amount, ItemStatus Status, string? Notes);

public enum ItemStatus
{
    Unpaid,
    Paid,
    Suspended,
}

public enum PaymentMethod
{
    Transfer,
    Cash,
    DirectDebit,
    Other,

    /// <summary>Moves money between the credit and an item; none comes in.</summary>
    Credit,

    /// <summary>Credit that a member had when the club moved to Mila. It is no income.</summary>
    BeforeMove,
}
