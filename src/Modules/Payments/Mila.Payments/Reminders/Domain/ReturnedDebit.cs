using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Reminders.Domain;

/// <summary>A debit that the bank has sent back, as a reminder tells of it.</summary>
/// <param name="Day">On which it was to be collected, and so where the payer finds it in their statement.</param>
/// <param name="ItemIds">What it was to pay, and the charge that passed on its cost.</param>
internal sealed record ReturnedDebit(DateOnly Day, decimal Amount, string Code, IReadOnlyList<Guid> ItemIds)
{
    // The payer is not sent the likely reason that the treasurer is shown, nor a bare code, nor word of their own death.
    public Phrase Words => Code switch
    {
        ReturnReason.NotGiven => Phrase.Of("Our direct debit of {0:C} on {1:d} came back. The bank gave no reason.", Amount, Day),
        _ when Code == "MD07" || ReturnReason.CodeIn(Code) is null =>
            Phrase.Of("Our direct debit of {0:C} on {1:d} came back.", Amount, Day),
        _ => Phrase.Of("Our direct debit of {0:C} on {1:d} came back. The bank’s reason: {2}.", Amount, Day, ReturnReason.Explain(Code)),
    };
}
