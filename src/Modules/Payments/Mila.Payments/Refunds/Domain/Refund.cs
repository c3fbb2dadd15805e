using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Refunds.Domain;

internal enum RefundStatus
{
    /// <summary>It is in the file, and the ledger counts it as paid back.</summary>
    Ordered,
    Cancelled,

    /// <summary>Its pay-out was taken back by hand, as when the transfer has come back.</summary>
    TakenBack,
}

/// <param name="Iban">No more of it than everybody may see.</param>
internal sealed record RefundChanged(Guid PayerId, RefundStatus Status, decimal Amount, string Iban) : IDomainEvent;

/// <summary>One payer's whole credit in one file. Its id is that of its pay-out in the ledger.</summary>
internal sealed class Refund : Aggregate
{
    private Refund()
    {
    }

    public Guid Id { get; private init; }

    public Guid RunId { get; private init; }

    public Guid PayerId { get; private init; }

    public string EndToEndId { get; private init; } = "";

    public decimal Amount { get; private init; }

    /// <summary>Empty once the payer is erased or deleted.</summary>
    public string AccountHolder { get; private init; } = "";

    /// <summary>Empty once the payer is erased or deleted.</summary>
    public string Iban { get; private init; } = "";

    public RefundStatus Status { get; private set; }

    public OutgoingMoney PayOut => new(Id, PayerId, Amount);

    public static Refund Order(Guid runId, string endToEndId, PayerCredit credit, RefundAccount account)
    {
        var refund = new Refund
        {
            Id = Ids.Next(),
            RunId = runId,
            PayerId = credit.PayerId,
            EndToEndId = endToEndId,
            Amount = credit.Amount,
            AccountHolder = account.Holder,
            Iban = account.Iban,
        };
        refund.Tell();
        return refund;
    }

    public void Cancel() => End(RefundStatus.Cancelled);

    public void TakeBack() => End(RefundStatus.TakenBack);

    private void End(RefundStatus status)
    {
        if (Status == RefundStatus.Ordered)
        {
            Status = status;
            Tell();
        }
    }

    private void Tell() => Raise(new RefundChanged(PayerId, Status, Amount, Iban.Length == 0 ? "" : BankNumbers.Masked(Iban)));
}
