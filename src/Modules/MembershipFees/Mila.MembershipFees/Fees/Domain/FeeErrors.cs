using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

internal static class FeeErrors
{
    public static Error NoType { get; } = Error.Conflict("no_fee_type", Phrase.Of("Give this member a fee type first."));

    public static Error NotBillable { get; } = Error.Conflict("not_billable", Phrase.Of("Cycles need a fee type and a join date."));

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
