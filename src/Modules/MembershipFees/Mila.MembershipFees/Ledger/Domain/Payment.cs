namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>
/// A line of the payment history. Lines are only ever added: a reversal is a negative line.
/// A person's lines add up to the money received for them, and those without an item to their credit.
/// </summary>
/// <param name="ReceiptId">Shared by the lines of one payment that covered several items, and by their reversals.</param>
/// <param name="CycleStart">Stays readable after a reopened cycle is deleted.</param>
internal sealed record Payment(
    Guid Id,
    Guid MemberId,
    Guid ReceiptId,
    Guid? ItemId,
    DateOnly? CycleStart,
    DateOnly? CycleEnd,
    decimal Amount,
    DateOnly PaidOn,
    PaymentMethod Method,
    string? Note)
{
    public const int MaxNoteLength = 200;

    /// <summary>
    /// One of two lines that move credit from one person of a household to another, or money from an item that was billed twice to the
    /// credit. It keeps its payment's id and method.
    /// </summary>
    public bool IsPassedOn { get; init; }

    /// <summary>It moved money between the credit and an item; none came in or went out.</summary>
    public bool IsFromCredit => Method == PaymentMethod.Credit;
}
