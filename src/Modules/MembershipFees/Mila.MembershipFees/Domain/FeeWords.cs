namespace Mila.MembershipFees.Domain;

internal static class FeeWords
{
    public static Phrase Label(this CycleStatus status) => status switch
    {
        CycleStatus.Paid => Phrase.Of("Paid"),
        CycleStatus.Suspended => Phrase.Of("Suspended"),
        _ => Phrase.Of("Unpaid"),
    };

    /// <summary>A cycle's status, and whether part of it is paid.</summary>
    public static (Phrase Label, Tone Tone) Badge(this CycleStatus status, decimal paidAmount) => status switch
    {
        CycleStatus.Paid => (status.Label(), Tone.Success),
        CycleStatus.Suspended => (status.Label(), Tone.Neutral),
        _ => (paidAmount > 0 ? Phrase.Of("Part paid") : status.Label(), Tone.Warning),
    };

    public static Phrase Label(this Interval interval) => interval switch
    {
        Interval.Monthly => Phrase.Of("monthly"),
        Interval.Quarterly => Phrase.Of("quarterly"),
        Interval.HalfYearly => Phrase.Of("half-yearly"),
        _ => Phrase.Of("yearly"),
    };

    public static Phrase Label(this PaymentMethod method) => method switch
    {
        PaymentMethod.Transfer => Phrase.Of("Bank transfer"),
        PaymentMethod.Cash => Phrase.Of("Cash"),
        PaymentMethod.DirectDebit => Phrase.Of("Direct debit"),
        PaymentMethod.Credit => Phrase.Of("From credit"),
        _ => Phrase.Of("Not stated"),
    };

    /// <summary>Adults (€60.00 yearly).</summary>
    public static Phrase Label(this FeeType type) => new("{0} ({1:C} {2})", [type.Name, type.Amount, type.Interval.Label()]);
}
