namespace Mila.MembershipFees.FeeTypes.Pages;

internal static class TypedAmount
{
    /// <returns>Null for an empty field.</returns>
    public static Result<decimal?> ParseOptional(string? typed, string field = "amount") =>
        TypedText.Line(typed) is null ? Result.Of<decimal?>(null) : Money.Parse(typed, field).Map(amount => (decimal?)amount);
}
