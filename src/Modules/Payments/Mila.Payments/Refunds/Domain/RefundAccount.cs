using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Refunds.Domain;

/// <summary>Where a refund goes. The payee's bank checks the holder's name against the IBAN.</summary>
internal sealed record RefundAccount(string Holder, string Iban, string? Bic = null)
{
    /// <summary>An account that the treasurer has typed, or all that is wrong with it.</summary>
    public static Result<RefundAccount> Parse(string? holder, string? iban)
    {
        var (name, number) = (TypedText.Line(holder), BankNumbers.ParseIban(iban));
        List<Error> errors =
        [
            .. number.Errors.Select(error => error.Code == "outside_sepa"
                ? error with { Message = Phrase.Of("This account is outside the SEPA area, so a SEPA transfer cannot reach it.") }
                : error),
        ];
        if (name is null)
        {
            errors.Add(FieldErrors.Required("account_holder"));
        }
        else if (SepaText.FaultOf("account_holder", name, SepaText.MaxNameLength) is { } fault)
        {
            errors.Add(fault);
        }

        return errors.Count > 0 ? errors : new RefundAccount(name!, number.Value);
    }
}
