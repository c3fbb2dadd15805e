namespace Mila.MembershipFees.Contracts;

/// <summary>A member's fee type, at once or from a planned date.</summary>
public sealed record FeeTypeChanged(Guid MemberId, Guid? OldTypeId, Guid? NewTypeId, DateOnly? PlannedFor = null) : IDomainEvent;

public sealed record FeeStartChanged(Guid MemberId, DateOnly? OldStart, DateOnly? NewStart) : IDomainEvent;

/// <param name="From">The start of the first of them.</param>
/// <param name="Until">The end of the last.</param>
public sealed record CyclesBilled(Guid MemberId, int Count, decimal Sum, DateOnly From, DateOnly Until) : IDomainEvent;

public sealed record CycleRemoved(Guid MemberId, Guid CycleId, DateOnly Start, decimal Amount) : IDomainEvent;

public sealed record CycleChanged(Guid MemberId, Guid CycleId, DateOnly Start, CycleState Before, CycleState After) : IDomainEvent;

/// <param name="CycleId">Null for money that went to the member's credit, or came from it.</param>
/// <param name="Amount">Negative for a reversal.</param>
public sealed record PaymentBooked(Guid MemberId, Guid ReceiptId, Guid? CycleId, decimal Amount, DateOnly On, PaymentMethod Method)
    : IDomainEvent;

public sealed record CycleState(decimal Amount, CycleStatus Status, string? Notes);

public enum CycleStatus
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

    /// <summary>Moves money between the member's credit and a cycle; none comes in.</summary>
    Credit,
}
