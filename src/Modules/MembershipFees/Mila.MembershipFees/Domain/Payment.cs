namespace Mila.MembershipFees.Domain;

/// <summary>
/// A line of a member's payment history. Lines are only ever added: a reversal is a negative line.
/// A member's lines add up to the money received from them, and those without a cycle to their credit.
/// </summary>
/// <param name="ReceiptId">Shared by the lines of one payment that covered several cycles, and by their reversals.</param>
/// <param name="CycleStart">Stays readable after a reopened cycle is deleted.</param>
internal sealed record Payment(
    Guid Id,
    Guid MemberId,
    Guid ReceiptId,
    Guid? CycleId,
    DateOnly? CycleStart,
    DateOnly? CycleEnd,
    decimal Amount,
    DateOnly PaidOn,
    PaymentMethod Method,
    string? Note)
{
    public const int MaxNoteLength = 200;
}
