namespace Mila.Payments.Banking.Domain;

/// <summary>An account holder's address, in the parts and lengths that a file for the bank has.</summary>
internal sealed record BankAddress(
    string? Street = null, string? HouseNumber = null, string? PostalCode = null, string? City = null, string? Country = null)
{
    public const int MaxStreetLength = 70;
    public const int MaxNumberLength = 16;
    public const int MaxCityLength = 35;

    public static BankAddress Of(Addressee person) =>
        new(person.Street, person.HouseNumber, person.PostalCode, person.City, person.Country);

    /// <summary>Banks need city and country. A city of which SEPA's characters leave nothing counts as missing.</summary>
    public bool IsEnough() => Country is not null && SepaText.CanSpell(City);

    public string InOneLine() =>
        string.Join(", ", new[] { $"{Street} {HouseNumber}", $"{PostalCode} {City}", Country }.Select(TypedText.Line).OfType<string>());

    /// <summary>As it is stored, or all that is wrong with it. It is null if nothing was typed.</summary>
    public Result<BankAddress?> Check()
    {
        var typed = new BankAddress(
            TypedText.Line(Street), TypedText.Line(HouseNumber), TypedText.Line(PostalCode), TypedText.Line(City), TypedText.Line(Country));
        if (typed == new BankAddress())
        {
            return Result<BankAddress?>.Success(null);
        }

        var country = typed.Country is null ? FieldErrors.Required("country") : Countries.Parse(typed.Country);
        Error?[] faults =
        [
            SepaText.FaultOf("street", typed.Street, MaxStreetLength),
            SepaText.FaultOf("house_number", typed.HouseNumber, MaxNumberLength),
            SepaText.FaultOf("postal_code", typed.PostalCode, MaxNumberLength),
            typed.City is null ? FieldErrors.Required("city") : SepaText.FaultOf("city", typed.City, MaxCityLength),
        ];
        List<Error> errors = [.. faults.OfType<Error>(), .. country.Errors];
        return errors.Count > 0 ? errors : typed with { Country = country.Value };
    }
}
