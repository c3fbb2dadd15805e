namespace Mila.MembershipFees.Ledger.Domain;

internal static class LedgerWords
{
    public static Phrase Label(this ItemStatus status) => status switch
    {
        ItemStatus.Paid => Phrase.Of("Paid"),
        ItemStatus.Suspended => Phrase.Of("Suspended"),
        _ => Phrase.Of("Unpaid"),
    };

    /// <summary>An item's status, and whether part of it is paid.</summary>
    public static (Phrase Label, Tone Tone) Badge(this ItemStatus status, decimal paidAmount) => status switch
    {
        ItemStatus.Paid => (status.Label(), Tone.Success),
        ItemStatus.Suspended => (status.Label(), Tone.Neutral),
        _ => (paidAmount > 0 ? Phrase.Of("Part paid") : status.Label(), Tone.Warning),
    };

    public static Phrase Label(this PaymentMethod method) => method switch
    {
        PaymentMethod.Transfer => Phrase.Of("Bank transfer"),
        PaymentMethod.Cash => Phrase.Of("Cash"),
        PaymentMethod.DirectDebit => Phrase.Of("Direct debit"),
        PaymentMethod.Credit => Phrase.Of("From credit"),
        PaymentMethod.BeforeMove => Phrase.Of("Credit from before the move"),
        _ => Phrase.Of("Not stated"),
    };
}
