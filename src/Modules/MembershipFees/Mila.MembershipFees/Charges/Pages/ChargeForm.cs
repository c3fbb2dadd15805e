using Mila.MembershipFees.Charges.Application;
using Mila.MembershipFees.FeeTypes.Pages;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Charges.Pages;

/// <summary>The fields of a charge as they are typed.</summary>
internal sealed record ChargeForm(string? Text, string? Amount, string? Quantity, string? UnitPrice, DateOnly? DueOn)
{
    public static ChargeForm Of(Charge charge) => new(
        charge.Text,
        charge.Quantity is null ? FormValues.Write(charge.Amount) : null,
        charge.Quantity?.ToString("0.##", Languages.Current),
        FormValues.Write(charge.UnitPrice),
        charge.DueOn);

    public Result<ChargeInput> Read()
    {
        var amount = TypedAmount.ParseOptional(Amount);
        var quantity = ReadQuantity();
        var unitPrice = TypedAmount.ParseOptional(UnitPrice, "unit_price");
        List<Error> errors = [.. amount.Errors, .. quantity.Errors, .. unitPrice.Errors];
        if (errors.Count > 0)
        {
            return errors;
        }

        // All that stands in the form counts, so that an amount which contradicts the factors is not overruled.
        var details = new ChargeDetails(Text, amount.Value, DueOn ?? DateOnly.FromDayNumber(0), quantity.Value, unitPrice.Value);
        var faults = details.Check(needsText: false).Errors.Where(error => error.Field != "due_on").ToList();
        return faults.Count > 0 ? faults : new ChargeInput(Text, amount.Value, quantity.Value, unitPrice.Value, DueOn);
    }

    private Result<decimal?> ReadQuantity() =>
        TypedAmount.ParseOptional(Quantity, "quantity") is { Failed: false } quantity ? quantity : ChargeDetails.NoQuantity(Quantity);
}
