namespace Mila.MembershipFees.Ledger.Application;

internal static class LedgerEffects
{
    public static Effect Billed { get; } = new(
        "cycles_billed", (count, sum) => Phrase.Count(count, "{0} new fee cycle of {1:C}.", "{0} new fee cycles, together {1:C}.", sum));

    public static Effect Removed { get; } = new(
        "cycles_removed",
        (count, sum) => Phrase.Count(count, "{0} fee cycle of {1:C} removed.", "{0} fee cycles removed, together {1:C}.", sum));

    public static Effect Repriced { get; } = new(
        "cycles_repriced",
        (count, sum) => Phrase.Count(
            count,
            "{0} fee cycle with a new amount: a difference of {1:C}.",
            "{0} fee cycles with a new amount: a difference of {1:C} in all.",
            sum));

    public static Effect Deferred { get; } = new(
        "repricing_deferred",
        (count, sum) => Phrase.Count(
            count,
            "{0} fee cycle of {1:C} is in a debit run and keeps its amount. It follows this change only if you cancel the run.",
            "{0} fee cycles, together {1:C}, are in a debit run and keep their amounts. They follow this change only if you cancel it.",
            sum));

    public static Effect Suspended { get; } = new(
        "cycles_suspended",
        (count, sum) => Phrase.Count(count, "{0} fee cycle of {1:C} suspended.", "{0} fee cycles suspended, together {1:C}.", sum));

    public static Effect Charged { get; } = new(
        "charges_added", (count, sum) => Phrase.Count(count, "{0} new charge of {1:C}.", "{0} new charges, together {1:C}.", sum));

    public static Effect ChargesRemoved { get; } = new(
        "charges_removed", (count, sum) =>
            Phrase.Count(count, "{0} charge of {1:C} removed.", "{0} charges removed, together {1:C}.", sum));

    public static Effect Received { get; } = new(
        "payments", (count, sum) => Phrase.Count(count, "{0} payment of {1:C}.", "{0} payments, together {1:C}.", sum));

    public static Effect PaidBeforeMove { get; } = new("paid_before_move", (count, sum) => Phrase.Count(
        count, "{0} fee of {1:C} counts as paid before the move.", "{0} fees, together {1:C}, count as paid before the move.", sum));

    public static Effect NotPaidBeforeMove { get; } = new("not_paid_before_move", (count, sum) => Phrase.Count(
        count, "{0} fee of {1:C} is open again.", "{0} fees, together {1:C}, are open again.", sum));

    public static Effect CreditBrought { get; } = new("credit_brought", (count, sum) => Phrase.Count(
        count, "{0} member brings {1:C} of credit.", "{0} members bring credit, together {1:C}.", sum));

    public static Effect Reversed { get; } = new(
        "reversals",
        (count, sum) => Phrase.Count(count, "{0} payment of {1:C} taken back.", "{0} payments taken back, together {1:C}.", sum));

    public static Effect BecameCredit { get; } = new(
        "became_credit", (_, sum) => Phrase.Of("{0:C} of it as credit, since no more is open outside a debit run.", sum));

    public static Effect CreditPaidOut { get; } = new(
        "credit_paid_out", (_, sum) => Phrase.Of("{0:C} of credit noted as paid back.", sum));

    public static Effect PayOutUndone { get; } = new(
        "pay_out_undone", (_, sum) => Phrase.Of("{0:C} no longer noted as paid back, and credit again.", sum));

    public static Effect PaidFromCredit { get; } = new(
        "paid_from_credit",
        (count, sum) => Phrase.Count(
            count, "{1:C} of credit set against {0} fee cycle.", "{1:C} of credit set against {0} fee cycles.", sum));

    public static Effect Donated { get; } = new("credit_donated", (_, sum) => Phrase.Of("{0:C} of credit donated", sum));
}
