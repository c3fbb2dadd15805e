namespace Mila.MembershipFees.Contracts;

/// <summary>What a debit or a reminder asks of one payer. Its items are found even if another pays for them by now.</summary>
public sealed record Claim(Guid PayerId, IReadOnlyList<Guid> ItemIds, decimal Sum);

/// <summary>Marks items as being collected. It is refused if a claim's items are no longer open for exactly its sum.</summary>
public sealed record ReserveItems(IReadOnlyList<Claim> Claims, string RunName) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

/// <summary>Lifts the reservation. The items are as they were before it, follow what has changed since, and credit pays them.</summary>
public sealed record ReleaseItems(IReadOnlyList<Claim> Claims) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

/// <summary>The items count as touched from now on.</summary>
public sealed record MarkItemsReminded(IReadOnlyList<Claim> Claims) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

/// <summary>It is refused if a payer has been deleted, since their money would be booked nowhere.</summary>
public sealed record BookReceipts(IReadOnlyList<IncomingMoney> Receipts) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

/// <param name="PayerId">A member or a contact. If another pays for them, the money goes to that payer's ledger.</param>
/// <param name="On">A day after today is booked as today.</param>
/// <param name="ItemIds">Those to pay first, as far as they are payable.</param>
/// <param name="EndsReservation">The money comes from the run for which these items are reserved.</param>
public sealed record IncomingMoney(
    Guid ReceiptId,
    Guid PayerId,
    decimal Amount,
    DateOnly On,
    PaymentMethod Method,
    IReadOnlyList<Guid> ItemIds,
    bool EndsReservation = false);

/// <summary>Takes back what is left of these payments. One of which nothing is left is passed over.</summary>
public sealed record ReverseReceipts(IReadOnlyList<Reversal> Reversals) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

public sealed record Reversal(Guid ReceiptId, string? Reason = null);

/// <summary>Takes debits' payments back and reserves their items again, in one step, so that no credit pays them in between.</summary>
public sealed record UndoCollections(IReadOnlyList<CollectedClaim> Collections, string RunName) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

public sealed record CollectedClaim(Claim Claim, Guid ReceiptId);

/// <summary>What reversals have left of each of these payments, by its id. One of which nothing is left is missing.</summary>
public sealed record GetReceiptBalances(IReadOnlyList<Guid> ReceiptIds) : IQuery<IReadOnlyDictionary<Guid, decimal>>
{
    public Permission Permission => FeePermissions.ReadAll;
}

/// <summary>The payments that have paid for a person, whoever made them.</summary>
public sealed record GetReceiptsOf(Guid PersonId) : IQuery<IReadOnlyList<Guid>>
{
    public Permission Permission => FeePermissions.ReadAll;
}
