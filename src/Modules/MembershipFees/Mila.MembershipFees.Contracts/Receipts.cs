namespace Mila.MembershipFees.Contracts;

/// <summary>What money came in for, as the books tell it apart.</summary>
public enum PaidFor
{
    /// <summary>Also credit, which is a fee paid ahead, and what was open before the move.</summary>
    Fee,
    AdmissionFee,
    Charge,

    /// <summary>The club's costs for a reminder or a returned debit.</summary>
    Costs,
}

/// <summary>One payment, and what it has paid.</summary>
/// <param name="PayerId">Who pays today for the person whom it was booked for.</param>
public sealed record LedgerReceipt(Guid Id, Guid PayerId, string PayerName, DateOnly PaidOn, IReadOnlyList<ReceiptShare> Shares);

/// <param name="Left">What reversals have left of <paramref name="Received"/>, or a merge has added.</param>
public sealed record ReceiptShare(PaidFor For, decimal Received, decimal Left)
{
    /// <summary>Null unless it paid a cycle.</summary>
    public Guid? FeeTypeId { get; init; }

    public string? FeeTypeName { get; init; }

    /// <summary>The group that the fee came from.</summary>
    public Guid? GroupId { get; init; }
}

/// <summary>Those that the ledgers know, oldest first.</summary>
public sealed record GetReceipts(IReadOnlyList<Guid> ReceiptIds) : IQuery<IReadOnlyList<LedgerReceipt>>
{
    public Permission Permission => FeePermissions.ReadAll;
}

/// <summary>The ids of the payments in cash from a day on, oldest first.</summary>
public sealed record FindCashReceipts(DateOnly From) : IQuery<IReadOnlyList<Guid>>
{
    public Permission Permission => FeePermissions.ReadAll;
}

/// <summary>What these payments have added to the credit, as far as that has not been spent.</summary>
public sealed record GetSurpluses(IReadOnlyList<Guid> ReceiptIds) : IQuery<IReadOnlyList<Surplus>>
{
    public Permission Permission => FeePermissions.ReadAll;
}

public sealed record Surplus(Guid ReceiptId, decimal Amount);

/// <summary>Takes that much of a payment out of the credit, since it was meant as a gift. It is refused if less is there.</summary>
public sealed record GiveUpSurplus(Guid ReceiptId, decimal Amount, string Note) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

/// <summary>The ledgers' side of a period, for comparing with the books.</summary>
public sealed record SumLedgers(DateOnly From, DateOnly Until) : IQuery<LedgerSums>
{
    public Permission Permission => FeePermissions.ReadAll;
}

/// <param name="Received">What is left today of the period's payments, less its pay-outs. Credit from before the move is none.</param>
/// <param name="Open">Of what was due by the period's end, what had not been paid by then.</param>
public sealed record LedgerSums(decimal Received, decimal Open, int MembersOwing);
