namespace Mila.Payments.Reminders.Domain;

internal sealed record ReminderSent(Guid PayerId, int Level, decimal Sum, bool ByMail) : IDomainEvent;

/// <summary>That a payer was asked to pay, and for what. Its letter can be printed again from this.</summary>
/// <param name="Text">With the placeholders still in it.</param>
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
    public Claim Claim => new(PayerId, ItemIds, Amounts.Sum());
}
