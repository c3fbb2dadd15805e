namespace Mila.Payments.Domain;

/// <summary>That a member was asked to pay, and for what. Its letter can be printed again from this.</summary>
/// <param name="Text">With the placeholders still in it.</param>
internal sealed record Reminder(
    Guid Id,
    Guid BatchId,
    Guid MemberId,
    int Level,
    DateOnly SentOn,
    DateOnly PayBy,
    bool ByMail,
    string Text,
    Guid[] CycleIds,
    string[] Periods,
    decimal[] Amounts);
