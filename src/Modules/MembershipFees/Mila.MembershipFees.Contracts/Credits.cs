namespace Mila.MembershipFees.Contracts;

/// <summary>The payers who have credit, each with that of everyone they pay for.</summary>
public sealed record GetCredits : IQuery<IReadOnlyList<PayerCredit>>
{
    public Permission Permission => FeePermissions.ReadAll;
}

public sealed record PayerCredit(Guid PayerId, decimal Amount);

/// <summary>
/// Notes that the club pays these credits back. It is refused if one is no longer exactly that amount, or no longer that payer's.
/// <see cref="ReverseReceipts"/> undoes it.
/// </summary>
public sealed record PayOutCredits(IReadOnlyList<OutgoingMoney> PayOuts) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

public sealed record OutgoingMoney(Guid ReceiptId, Guid PayerId, decimal Amount);
