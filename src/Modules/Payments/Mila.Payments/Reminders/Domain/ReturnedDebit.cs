using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Reminders.Domain;

/// <summary>A debit that the bank has sent back, as a reminder tells of it.</summary>
/// <param name="Day">On which it was to be collected, and so where the payer finds it in their statement.</param>
/// <param name="ItemIds">What it was to pay, and the charge that passed on its cost.</param>
internal sealed record ReturnedDebit(DateOnly Day, decimal Amount, string Code, IReadOnlyList<Guid> ItemIds)
{
    // Where the bank gives no reason the treasurer is shown a likely one. The payer must not be sent a guess.
    public Phrase Words => Code == ReturnReason.NotGiven
        ? Phrase.Of("Our direct debit of {0:C} on {1:d} came back. The bank gave no reason.", Amount, Day)
        : Phrase.Of("Our direct debit of {0:C} on {1:d} came back. The bank’s reason: {2}.", Amount, Day, Reason);

    private Phrase Reason => ReturnReason.CodeIn(Code) is null ? Phrase.Verbatim(Code) : ReturnReason.Explain(Code);
}
