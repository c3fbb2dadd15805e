namespace Mila.MembershipFees.Domain;

internal static class FeeErrors
{
    public static Error TypeNotFound { get; } = Error.NotFound(Phrase.Of("There is no such fee type."));

    public static Error CycleNotFound { get; } = Error.NotFound(Phrase.Of("There is no such fee cycle."));

    public static Error NoType { get; } = Error.Conflict("no_fee_type", Phrase.Of("Give this member a fee type first."));

    public static Error UnknownType(string name) =>
        Error.Invalid("fee_type_id", "unknown_fee_type", Phrase.Of("There is no fee type “{0}”.", name));

    public static Error Archived(FeeType type) =>
        Error.Invalid("fee_type_id", "fee_type_archived", Phrase.Of("The fee type “{0}” is archived.", type.Name));

    public static Error OtherInterval(FeeType type) =>
        Error.Invalid(
            "fee_type_id",
            "interval_mismatch",
            Phrase.Of(
                "“{0}” is billed at another interval, so it cannot start at once. Plan the change for the start of a coming cycle instead.",
                type.Name));

    public static Error Reserved(string run) =>
        Error.Conflict(
            "cycle_reserved", Phrase.Of("This fee is being collected in the debit run “{0}”. Book or cancel that run first.", run));
}
