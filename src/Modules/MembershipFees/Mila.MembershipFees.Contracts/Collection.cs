namespace Mila.MembershipFees.Contracts;

/// <summary>Unpaid cycles, by member and oldest first.</summary>
/// <param name="MemberId">Null for everybody's, which only staff may ask.</param>
public sealed record GetOpenCycles(Guid? MemberId = null, DateOnly? BeganFrom = null, DateOnly? BeganUntil = null)
    : IQuery<IReadOnlyList<OpenCycle>>, IAboutMember
{
    Guid IAboutMember.MemberId => MemberId ?? Guid.Empty;

    public Permission Permission => MemberId is null ? FeePermissions.ReadAll : FeePermissions.Read;
}

public sealed record OpenCycle(
    Guid Id, Guid MemberId, string MemberNumber, string MemberName, DateOnly Start, Phrase Period, decimal Rest, bool IsReserved);

/// <summary>Marks cycles as being collected. It is refused if one of them is no longer open for exactly that amount.</summary>
public sealed record ReserveCycles(IReadOnlyList<(Guid MemberId, Guid CycleId)> Cycles, decimal Sum, string RunName) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

/// <summary>Lifts any reservation. The cycles count as touched from now on, which is also what a reminder asks for.</summary>
public sealed record ReleaseCycles(IReadOnlyList<(Guid MemberId, Guid CycleId)> Cycles) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

public sealed record BookReceipts(IReadOnlyList<IncomingMoney> Receipts) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

/// <param name="On">A day after today is booked as today.</param>
/// <param name="CycleIds">Those to pay first. A direct debit lifts their reservation.</param>
public sealed record IncomingMoney(
    Guid ReceiptId, Guid MemberId, decimal Amount, DateOnly On, PaymentMethod Method, IReadOnlyList<Guid> CycleIds);

/// <summary>Takes payments back. One that has been taken back by hand already is passed over.</summary>
public sealed record ReverseReceipts(IReadOnlyList<(Guid MemberId, Guid ReceiptId, string? Reason)> Receipts) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}
