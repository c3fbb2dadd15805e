using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Mandates.Domain;

/// <param name="HolderAddress">In a change, null leaves the holder's address as it is, and an empty one removes it.</param>
internal sealed record MandateData(
    string? Iban, string? Bic, string? AccountHolder, string? Reference, DateOnly? SignedOn, BankAddress? HolderAddress = null)
{
    public const int MaxHolderLength = 140;

    public static bool IsPlausible(DateOnly? signedOn, DateOnly today) => !(signedOn > today || signedOn?.Year < 1950);

    /// <summary>As it is stored, or all that is wrong with it.</summary>
    public Result<MandateData> Check(DateOnly today)
    {
        var iban = BankNumbers.ParseIban(Iban);
        var bic = BankNumbers.ParseBic(Bic);
        var holder = TypedText.Line(AccountHolder);
        var reference = TypedText.Line(Reference);
        var address = (HolderAddress ?? new()).Check();
        List<Error> errors = [.. iban.Errors, .. bic.Errors, .. address.Errors];
        if (holder?.Length > MaxHolderLength)
        {
            errors.Add(FieldErrors.TooLong("account_holder", MaxHolderLength));
        }

        if (reference is not null && !SepaText.IsIdentifier(reference))
        {
            errors.Add(Error.Invalid("reference", "invalid_reference", Phrase.Of(
                "A mandate reference has up to 35 letters without accents, digits or the signs - . , : + ( ) ? and /, "
                + "and no slash at either end.")));
        }

        if (!IsPlausible(SignedOn, today))
        {
            errors.Add(Error.Invalid("signed_on", "implausible_date", Phrase.Of("A mandate cannot have been signed on {0:d}.", SignedOn)));
        }

        return errors.Count > 0
            ? errors
            : new MandateData(iban.Value, bic.Value, holder, reference, SignedOn, HolderAddress is null ? null : address.Value ?? new());
    }
}
