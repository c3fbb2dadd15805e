using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Reminders.Domain;

internal sealed record ReminderSent(Guid PayerId, int Level, decimal Sum, bool ByMail) : IDomainEvent;

/// <summary>That a payer was asked to pay, and for what. Its letter can be printed again from this.</summary>
/// <param name="Text">With the placeholders still in it, and followed by what it said of returned debits.</param>
/// <param name="Periods">The items' texts.</param>
internal sealed record Reminder(
    Guid Id,
    Guid BatchId,
    Guid PayerId,
    int Level,
    DateOnly SentOn,
    DateOnly PayBy,
    bool ByMail,
    string Text,
    Guid[] ItemIds,
    string[] Periods,
    decimal[] Amounts)
{
    /// <summary>Whose each item is. Empty in a reminder of release 0.1.0, where all are the payer's.</summary>
    public Guid[] MemberIds { get; init; } = [];

    /// <summary>Those of its items that are charges.</summary>
    public Guid[] ChargeIds { get; init; } = [];

    /// <summary>The charge that this reminder added, which is its last item.</summary>
    public Guid? OwnChargeId { get; init; }

    public Claim Claim => new(PayerId, ItemIds, Amounts.Sum());

    public Itemisation Itemise(IReadOnlyDictionary<Guid, Addressee> people) => new(PayerId, ItemIds.Select((itemId, index) =>
    {
        var memberId = MemberIds.Length == 0 ? PayerId : MemberIds[index];
        var name = people.GetValueOrDefault(memberId)?.Name;
        return new ItemLine(memberId, name, Phrase.Verbatim(Periods[index]), ChargeIds.Contains(itemId), Amounts[index]);
    }));

    /// <summary>The items' texts without those of one member's charges, which somebody typed.</summary>
    public string[] TextsWithoutChargesOf(Guid memberId) =>
        [.. Periods.Select((text, index) => ChargeIds.Contains(ItemIds[index]) && MemberIds[index] == memberId ? "…" : text)];
}
