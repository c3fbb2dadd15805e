using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Invoices.Domain;

/// <param name="On">Null until a run holds the items.</param>
internal sealed record ComingDebit(DateOnly? On, string MandateReference, decimal Amount);

/// <summary>How an invoice is paid. It never asks for a transfer of what a debit will collect.</summary>
internal sealed record InvoiceTerms(IReadOnlyList<ComingDebit> Debits, decimal ToTransfer)
{
    /// <param name="inRuns">The open runs' debits, by item.</param>
    /// <param name="usableMandate">The reference of the mandate with which the next run would collect; null if there is none.</param>
    public static InvoiceTerms Of(PayerItems owed, IReadOnlyDictionary<Guid, ComingDebit> inRuns, string? usableMandate)
    {
        var debits = owed.Items.Where(item => inRuns.ContainsKey(item.Id))
            .GroupBy(item => inRuns[item.Id], (debit, items) => debit with { Amount = items.Sum(item => item.Outstanding) })
            .ToList();
        var rest = owed.Sum - debits.Sum(debit => debit.Amount);
        if (rest > 0 && usableMandate is not null)
        {
            return new([.. debits, new(null, usableMandate, rest)], ToTransfer: 0);
        }

        return new(debits, rest);
    }
}
