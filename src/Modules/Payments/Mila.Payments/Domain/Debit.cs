namespace Mila.Payments.Domain;

internal enum DebitStatus
{
    Pending,
    Collected,
    Returned,
    Cancelled,
}

/// <summary>One member's open cycles in one run.</summary>
internal sealed class Debit
{
    public Guid Id { get; init; }

    public Guid RunId { get; init; }

    public Guid MemberId { get; init; }

    public Guid MandateId { get; init; }

    public required string MandateReference { get; init; }

    /// <summary>What the bank quotes when it credits or returns this debit.</summary>
    public required string EndToEndId { get; init; }

    public decimal Amount { get; init; }

    public required Guid[] CycleIds { get; init; }

    public DebitStatus Status { get; private set; }

    /// <summary>Of its payment in the fees, while it is collected.</summary>
    public Guid? ReceiptId { get; private set; }

    public DateOnly? BookedOn { get; private set; }

    public string? ReturnCode { get; private set; }

    /// <summary>What the banks took for the return. It is the club's cost, and no part of the fee.</summary>
    public decimal Charge { get; private set; }

    public IEnumerable<(Guid MemberId, Guid CycleId)> Cycles => CycleIds.Select(cycleId => (MemberId, cycleId));

    /// <summary>Its money has come or is still to come, so the bank can still take it back.</summary>
    public bool CanBeReturned => Status is DebitStatus.Pending or DebitStatus.Collected;

    public IncomingMoney Collect(DateOnly on)
    {
        (Status, ReceiptId, BookedOn, ReturnCode, Charge) = (DebitStatus.Collected, Ids.Next(), on, null, 0);
        return new(ReceiptId.Value, MemberId, Amount, on, PaymentMethod.DirectDebit, CycleIds);
    }

    public void Return(string code, decimal charge) => (Status, ReturnCode, Charge) = (DebitStatus.Returned, code, charge);

    public void Reopen() => (Status, ReceiptId, BookedOn) = (DebitStatus.Pending, null, null);

    public void Cancel() => Status = DebitStatus.Cancelled;
}
