namespace Mila.MembershipFees.FeeTypes.Domain;

internal static class FeeTypeErrors
{
    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such fee type."));

    public static Error Unknown(string name) =>
        Error.Invalid("fee_type_id", "unknown_fee_type", Phrase.Of("There is no fee type “{0}”.", name));

    public static Error Archived(FeeType type) =>
        Error.Invalid("fee_type_id", "fee_type_archived", Phrase.Of("The fee type “{0}” is archived.", type.Name));
}
