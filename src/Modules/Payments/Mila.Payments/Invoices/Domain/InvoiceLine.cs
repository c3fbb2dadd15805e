using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Invoices.Domain;

/// <summary>One item of an invoice.</summary>
/// <param name="Amount">What was open of it.</param>
internal sealed record InvoiceLine(Guid InvoiceId, int Position, Guid ItemId, Guid MemberId, string Text, bool IsCharge, decimal Amount)
{
    public ItemLine Show(IReadOnlyDictionary<Guid, Addressee> people) =>
        new(MemberId, people.GetValueOrDefault(MemberId)?.Name, Phrase.Verbatim(Text), IsCharge, Amount);
}
