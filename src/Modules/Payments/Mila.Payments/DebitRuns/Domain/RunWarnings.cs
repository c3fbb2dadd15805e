using Mila.Payments.Banking.Domain;

namespace Mila.Payments.DebitRuns.Domain;

/// <summary>What is allowed with a run, but more often a mistake than not. Each is null if there is no cause.</summary>
internal static class RunWarnings
{
    // A bank may credit a run on the working day before its due date, which a weekend puts three days earlier.
    private const int DaysCreditedEarly = 3;

    public static Phrase? ShortNotice(DateOnly due, DateOnly today) => (due.DayNumber - today.DayNumber) switch
    {
        >= TargetCalendar.NoticeDays => null,
        <= 0 => Phrase.Of("It is too late to tell the payers beforehand: the due date is {0:d}.", due),
        var days => Phrase.Count(
            days,
            "Only {0} day is left until the due date. Payers must be told {1} days before, unless your club has agreed on less.",
            "Only {0} days are left until the due date. Payers must be told {1} days before, unless your club has agreed on less.",
            TargetCalendar.NoticeDays),
    };

    /// <summary>A second notice is not late: the first has counted.</summary>
    public static Phrase? BeforeAnnouncing(DebitRun run, DateOnly today) => run.NotifiedOn is { } told
        ? Phrase.Of("The payers were told on {0:d} already, and get the notice a second time.", told)
        : ShortNotice(run.CollectOn, today);

    public static Phrase? BeforeBooking(DebitRun run, DateOnly today) => run.CollectOn.DayNumber - today.DayNumber > DaysCreditedEarly
        ? Phrase.Of(
            "This run is not due until {0:d}, in {1} days. Its fees count as paid from now on, even if the money has not come in.",
            run.CollectOn,
            run.CollectOn.DayNumber - today.DayNumber)
        : null;

    public static Phrase? BeforeCancelling(DebitRun run) => run.NotifiedOn is { } told
        ? Phrase.Of("The payers were told of this debit on {0:d}. Mila does not tell them that it is cancelled.", told)
        : null;
}
