namespace Mila.Payments.Statements.Domain;

/// <summary>How a line was matched, or why it waits.</summary>
internal enum MatchReason
{
    None,
    EndToEndId,
    Batch,
    PaymentReference,
    Mandate,
    MemberNumber,
    Iban,
    ByHand,
    NameAndAmount,
    NameOnly,
    NothingOpen,
    MoreThanOpen,
    OtherBatchSum,
    CancelledDebit,
    LikelyReturn,
    UnknownReturn,
    Undone,
    TakenBack,
}

internal static class MatchReasons
{
    public static Phrase Explain(this MatchReason reason) => reason switch
    {
        MatchReason.EndToEndId => Phrase.Of("By the debit’s own reference."),
        MatchReason.Batch => Phrase.Of("The sum of a debit run."),
        MatchReason.PaymentReference => Phrase.Of("By the payment reference."),
        MatchReason.Mandate => Phrase.Of("By the mandate reference."),
        MatchReason.MemberNumber => Phrase.Of("By the member number."),
        MatchReason.Iban => Phrase.Of("By the IBAN of a mandate."),
        MatchReason.ByHand => Phrase.Of("Assigned by hand."),
        MatchReason.NameAndAmount => Phrase.Of("The name and the amount fit."),
        MatchReason.NameOnly => Phrase.Of("The name fits, but not the amount."),
        MatchReason.NothingOpen => Phrase.Of("This member owes nothing, or is in an open debit run. Booked, it becomes credit."),
        MatchReason.MoreThanOpen => Phrase.Of("This is more than is open. Booked, the rest becomes credit."),
        MatchReason.OtherBatchSum => Phrase.Of(
            "It names a debit run, but the sum differs. Book the run on its own page, and take back what is missing."),
        MatchReason.CancelledDebit => Phrase.Of("The bank collected this debit although its run was cancelled in Mila."),
        MatchReason.LikelyReturn => Phrase.Of("This looks like the return of this member’s debit."),
        MatchReason.UnknownReturn => Phrase.Of(
            "A returned debit that Mila did not collect. If it was a fee, reopen it on the member’s page."),
        MatchReason.Undone => Phrase.Of("Its booking was undone."),
        MatchReason.TakenBack => Phrase.Of("Its payment was taken back on the member’s page."),
        _ => Phrase.Of("Nothing in it points to a member."),
    };
}
