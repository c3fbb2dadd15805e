using Mila.Payments.Banking.Domain;

namespace Mila.Payments.DebitRuns.Domain;

/// <summary>One item of a debit, as it was when the run was made. Debits of release 0.1.0 have no lines.</summary>
/// <param name="Position">The oldest item comes first.</param>
internal sealed record DebitLine(Guid DebitId, int Position, Guid MemberId, string Text, bool IsCharge, decimal Amount)
{
    // The name is looked up and not stored, so that an erasure has nothing to miss.
    public ItemLine Show(IReadOnlyDictionary<Guid, Addressee> people) =>
        new(MemberId, people.GetValueOrDefault(MemberId)?.Name, Phrase.Verbatim(Text), IsCharge, Amount);
}
