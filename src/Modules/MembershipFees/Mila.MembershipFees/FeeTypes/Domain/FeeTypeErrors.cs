namespace Mila.MembershipFees.FeeTypes.Domain;

internal static class FeeTypeErrors
{
    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such fee type."));

    public static Error IntervalInUse { get; } = new(
        ErrorKind.Conflict,
        "interval_in_use",
        Phrase.Of("The interval cannot change while the fee type is in use. Create a new type and plan the members’ change to it."),
        "interval");

    public static Error FeeYearInUse { get; } = new(
        ErrorKind.Conflict,
        "fee_year_in_use",
        Phrase.Of("The fee year cannot change while the fee type is in use, follows another or is under a ceiling. Create a new type."),
        "year_starts");

    public static Error SuccessorLoop(FeeType successor) => Error.Invalid(
        "successor_id",
        "successor_loop",
        Phrase.Of("“{0}” leads back to this fee type. Choose another, or remove its successor first.", successor.Name));

    public static Error InUse(FeeType type) =>
        Error.Conflict("fee_type_in_use", Phrase.Of("“{0}” is in use and cannot be deleted. You can archive it instead.", type.Name));

    public static Error Unknown(string name) =>
        Error.Invalid("fee_type_id", "unknown_fee_type", Phrase.Of("There is no fee type “{0}”.", name));

    public static Error Archived(FeeType type) =>
        Error.Invalid("fee_type_id", "fee_type_archived", Phrase.Of("The fee type “{0}” is archived.", type.Name));
}
