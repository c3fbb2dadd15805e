namespace Mila.MembershipFees.Merging.Application;

internal static class MergeEffects
{
    public static Effect ItemsMoved { get; } = new("merge_items_moved", (count, sum) => Phrase.Count(
        count, "{0} fee cycle or charge of {1:C} taken over.", "{0} fee cycles and charges taken over, together {1:C}.", sum));

    public static Effect PaymentsMoved { get; } = new("merge_payments_moved", (count, sum) => Phrase.Count(
        count, "{0} payment of {1:C} taken over.", "{0} payments taken over, together {1:C}.", sum));

    public static Effect ChargesAlike { get; } = new("merge_charges_alike", (count, sum) => Phrase.Count(
        count,
        "{0} charge of {1:C} is the same for both, and stays twice. Delete one if it is owed only once.",
        "{0} charges, together {1:C}, are the same for both, and stay twice. Delete those that are owed only once.",
        sum));

    public static Effect MoreDoubles { get; } = new("merge_more_doubles", (count, sum) => Phrase.Count(
        count, "{0} more item of {1:C} was billed twice.", "{0} more items were billed twice, together {1:C}.", sum));

    public static Effect Freed { get; } = new("merge_freed", (_, sum) => Phrase.Of(
        "{0:C} had been paid on what is removed. It pays what is open, and the rest is credit.", sum));

    public static Effect PaidBeforeMoveLost { get; } = new("merge_paid_before_move_lost", (_, sum) => Phrase.Of(
        "{0:C} paid before the move is not set against the cycles that stay. Lower their amount if it counts for them.", sum));

    public static Effect CreditsAlike { get; } = new("merge_credits_alike", (_, sum) => Phrase.Of(
        "Both came with a credit of {0:C} from the member list, and it counts twice. Take one back if it was the same money.", sum));

    public static Effect Unbilled { get; } = new("merge_unbilled", (count, _) => Phrase.Count(
        count,
        "{0} past period for which neither was billed stays unbilled. An admin can regenerate the cycles to bill it.",
        "{0} past periods for which neither was billed stay unbilled. An admin can regenerate the cycles to bill them."));

    public static Effect OpenAfterwards { get; } = new("merge_open", (_, sum) => Phrase.Of("Open after the merge: {0:C}.", sum));

    public static Effect CreditAfterwards { get; } = new("merge_credit", (_, sum) => Phrase.Of("Credit after the merge: {0:C}.", sum));
}
