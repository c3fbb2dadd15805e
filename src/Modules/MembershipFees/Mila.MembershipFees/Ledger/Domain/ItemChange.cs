namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>Changes by hand to one item, made as one. What is left out stays as it is.</summary>
/// <param name="Status">Paid records a payment of the rest. Unpaid lifts a suspension, or takes a paid item's payments back.</param>
/// <param name="PaidAmount">In all. The difference is booked as a payment, or taken back.</param>
/// <param name="PaidOn">Of a payment that this change records; by default today.</param>
internal sealed record ItemChange(
    ItemStatus? Status = null,
    decimal? Amount = null,
    Optional<string?> Notes = default,
    decimal? PaidAmount = null,
    DateOnly? PaidOn = null,
    PaymentMethod Method = PaymentMethod.Other)
{
    /// <summary>For a charge: what it is to say instead, amount included.</summary>
    public ChargeDetails? Details { get; init; }
}

/// <summary>What becomes of the credit that would pay a reopened item again.</summary>
internal enum WithCredit
{
    PayItem,
    SuspendItem,
    PayOut,
}
