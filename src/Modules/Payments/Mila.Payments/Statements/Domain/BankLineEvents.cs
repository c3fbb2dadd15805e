namespace Mila.Payments.Statements.Domain;

internal enum LineStep
{
    Waits,
    Booked,
    SetAside,
    BroughtBack,
    Unbooked,
}

/// <param name="MemberIds">Those for whom it is booked, or was until now.</param>
/// <param name="IsReview">A person decided it, not the import or the clean-up.</param>
internal sealed record BankLineChanged(
    Guid LineId, LineStep Step, DateOnly BookedOn, decimal Amount, IReadOnlyList<Guid> MemberIds, bool IsReview) : IDomainEvent;

/// <summary>An import has found these entries, new or known.</summary>
internal sealed record EntriesSeen(IReadOnlyList<Guid> EntryIds) : IDomainEvent;
