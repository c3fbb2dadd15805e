namespace Mila.Payments.Statements.Domain;

/// <summary>How a line was booked, why it waits, or why it is set aside.</summary>
internal enum MatchReason
{
    None,

    // Booked
    EndToEndId,
    Batch,
    PaymentReference,
    Mandate,
    MemberNumber,
    Iban,
    StandingOrder,
    ByHand,
    Reversal,
    Reversed,

    // A transfer waits
    NameAndAmount,
    NameOnly,
    NumberUnclear,
    AsBefore,
    IbanOnly,
    CluesDisagree,
    OtherBusiness,
    SeveralMembers,
    NothingOpen,
    MoreThanOpen,

    // A run's credit or a return waits
    OtherBatchSum,
    LikelyRun,
    SeveralRuns,
    BareBatch,
    CancelledDebit,
    LikelyReturn,
    SeveralDebits,
    UnknownReturn,
    MayBeReturn,
    AlreadyBooked,

    // Any line waits
    UnknownReversal,
    CameBack,
    MayBeKnown,
    Refused,
    Undone,
    TakenBack,
    RunReopened,
    BroughtBack,

    // Set aside
    Outgoing,
    NoFee,
    Repeated,
    NeverAssigned,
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
        MatchReason.StandingOrder => Phrase.Of("The same account and purpose as a payment that was assigned by hand."),
        MatchReason.ByHand => Phrase.Of("Assigned by hand."),
        MatchReason.Reversal => Phrase.Of("With this the bank reverses another entry. The two cancel each other out."),
        MatchReason.Reversed => Phrase.Of("The bank has reversed this entry, so it pays nothing."),
        MatchReason.NameAndAmount => Phrase.Of("The name and the amount fit."),
        MatchReason.NameOnly => Phrase.Of("The name fits, but not the amount."),
        MatchReason.NumberUnclear => Phrase.Of("The purpose may mean this member’s number."),
        MatchReason.AsBefore => Phrase.Of("The last payment from this account was assigned so."),
        MatchReason.IbanOnly => Phrase.Of("It comes from this member’s account, but neither the purpose nor the amount points to a fee."),
        MatchReason.CluesDisagree => Phrase.Of("The number, the name and the account do not point to the same member. Please check."),
        MatchReason.OtherBusiness => Phrase.Of("It points to this member, but the purpose speaks of something other than a fee."),
        MatchReason.SeveralMembers => Phrase.Of("It points to several members and does not cover all. Booked, it pays the oldest fees."),
        MatchReason.NothingOpen => Phrase.Of("This member owes nothing, or is in an open debit run. Booked, it becomes credit."),
        MatchReason.MoreThanOpen => Phrase.Of("This is more than is open. Booked, the rest becomes credit."),
        MatchReason.OtherBatchSum => Phrase.Of(
            "It names a debit run, but the sum differs. Book the run on its own page, and take back what is missing."),
        MatchReason.LikelyRun => Phrase.Of("The day and the sum are those of this debit run."),
        MatchReason.SeveralRuns => Phrase.Of("The day and the sum fit several debit runs."),
        MatchReason.BareBatch => Phrase.Of("A batch whose payments the statement does not list. Your bank’s camt.054 file lists them."),
        MatchReason.CancelledDebit => Phrase.Of("The bank collected this although the run was cancelled in Mila."),
        MatchReason.LikelyReturn => Phrase.Of("This looks like the return of this member’s debit."),
        MatchReason.SeveralDebits => Phrase.Of("A returned debit. Several debits fit it."),
        MatchReason.UnknownReturn => Phrase.Of(
            "A returned debit, but Mila cannot tell which. Choose it. "
            + "If another program collected it, reopen the fee on the member’s page."),
        MatchReason.MayBeReturn => Phrase.Of("This may be a returned debit or a reversal."),
        MatchReason.AlreadyBooked => Phrase.Of("Another entry has been booked for the same debit."),
        MatchReason.UnknownReversal => Phrase.Of("The bank reverses an entry, but Mila cannot tell which."),
        MatchReason.CameBack => Phrase.Of("A payment of the club’s has come back. It is no fee, but someone may still await the money."),
        MatchReason.MayBeKnown => Phrase.Of("This may be an entry that was imported before, in other words or on its value day."),
        MatchReason.Refused => Phrase.Of("It cannot be booked yet, for instance because its fee is in a newer debit run."),
        MatchReason.Undone => Phrase.Of("Its booking was undone."),
        MatchReason.TakenBack => Phrase.Of("Its payment was taken back on the member’s page."),
        MatchReason.RunReopened => Phrase.Of("The booking of its debit run was undone."),
        MatchReason.BroughtBack => Phrase.Of("It had been set aside."),
        MatchReason.Outgoing => Phrase.Of("Money that the club paid."),
        MatchReason.NoFee => Phrase.Of("Marked as no fee."),
        MatchReason.Repeated => Phrase.Of("The same entry as one that was imported before."),
        MatchReason.NeverAssigned => Phrase.Of("Nobody assigned it in half a year."),
        _ => Phrase.Of("Nothing in it points to a member."),
    };
}
