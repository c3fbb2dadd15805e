namespace Mila.MembershipFees.Contracts;

public sealed record InvoicedItems(string InvoiceNumber, IReadOnlyList<Guid> ItemIds);

/// <summary>
/// An invoiced item can be paid and collected, but not repriced, edited, suspended or deleted. It is refused if one of them is not
/// open, or is on an invoice already.
/// </summary>
public sealed record FreezeItems(IReadOnlyList<InvoicedItems> Invoices) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

/// <summary>Their invoice has been cancelled. They stay owed, and can be changed again.</summary>
public sealed record ThawItems(IReadOnlyList<Guid> ItemIds) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}
