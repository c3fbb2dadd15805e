using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

internal static class FeeErrors
{
    public static Error NoType { get; } = Error.Conflict("no_fee_type", Phrase.Of("Give this member a fee type first."));

    public static Error NotBillable { get; } = Error.Conflict("not_billable", Phrase.Of("Cycles need a fee type and a join date."));

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such fee."));

    public static Error AmountSetByStaff { get; } =
        Error.Conflict("amount_set_by_staff", Phrase.Of("The club has set an amount for you. Please ask it to change that."));

    public static Error FeeHasPayments { get; } =
        Error.Conflict("has_payments", Phrase.Of("A fee with payments cannot be deleted. Give it an end date instead."));

    public static Error FollowsGroup { get; } =
        Error.Conflict("fee_follows_group", Phrase.Of("This fee follows a group. Change the member’s place in that group instead."));

    public static Error MainFeeFollowsMembership { get; } = Error.Conflict(
        "main_fee", Phrase.Of("The main fee lasts as long as the membership. Change its type, the fee start or the exit date instead."));

    public static Error SameTypeTwice(FeeType type) => new(
        ErrorKind.Conflict,
        "fee_type_twice",
        Phrase.Of("The member pays “{0}” in this time already. End that fee first, or choose other dates.", type.Name),
        "fee_type_id");

    public static Error RhythmNotOffered(Interval wanted, IEnumerable<Interval> offered) => Error.Invalid(
        "interval",
        "rhythm_not_offered",
        Phrase.Of(
            "The club does not offer paying {0}. Choose {1}, or add it in the fee settings.",
            wanted.Label(),
            Phrase.Join(", ", offered.Select(rhythm => rhythm.Label()))));

    public static Error RhythmAgainstPlan(DateOnly planned) => Error.Invalid(
        "interval",
        "rhythm_against_plan",
        Phrase.Of("No cycle of this rhythm starts with the change that is planned for {0:d}. Cancel that change first.", planned));

    public static Error OtherFeeYear(FeeType type) => Error.Invalid(
        "fee_type_id",
        "fee_year_mismatch",
        Phrase.Of("“{0}” has another fee year, so it cannot start at once. Plan the change, or add it as a further fee.", type.Name));

    public static Error NoCommonDay(FeeType type) => Error.Invalid(
        "planned_fee_type_id",
        "no_common_day",
        Phrase.Of(
            "The cycles of “{0}” never start together with these. Take the fee type away, and add this one as a further fee.", type.Name));

    public static Error OtherInterval(FeeType type) => Error.Invalid(
        "fee_type_id",
        "interval_mismatch",
        Phrase.Of(
            "“{0}” is billed at another interval, so it cannot start at once. Plan the change for the start of a coming cycle instead.",
            type.Name));

    public static Error NotABoundary(DateOnly earliest) => Error.Invalid(
        "planned_from",
        "not_a_boundary",
        Phrase.Of(
            "A change needs a day after the latest cycle on which a cycle of both fee types starts. The next such day is {0:d}.",
            earliest));

    public static Error CycleExists(Cycle existing) =>
        new(ErrorKind.Conflict, "cycle_exists", Phrase.Of("There is a cycle for {0} already.", existing.Period.Name), "cycle_start");

    public static Error LeavesGap(DateOnly next) => Error.Invalid(
        "cycle_start", "leaves_gap", Phrase.Of("That would skip a cycle. The next one starts on {0:d}; add that one first.", next));
}
