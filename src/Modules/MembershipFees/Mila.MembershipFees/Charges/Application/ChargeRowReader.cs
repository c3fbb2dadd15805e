using System.Security.Cryptography;
using System.Text;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.MembershipFees.Charges.Application;

/// <param name="Details">Null for a row that owes nothing.</param>
/// <param name="Key">The same for the same row in any file.</param>
internal sealed record ChargeRow(int Line, BilledMember Member, ChargeDetails? Details, string Key = "");

internal sealed class ChargeRowReader(
    ChargeColumns columns, MemberFinder members, string? commonText, DateOnly? commonDueOn, DateOnly today)
{
    private static readonly string[] TotalLabels = ["summe", "gesamt", "gesamtsumme", "insgesamt", "zusammen", "sum", "total"];

    /// <summary>The row with which a spreadsheet ends: it says "Total", and names no member.</summary>
    public bool IsTotal(TableRow row)
    {
        if (row.Fault is not null)
        {
            return false;
        }

        var (number, name) = (TextOf(row, ChargeField.MemberNumber), NameOf(row));
        string[] labels = [.. new[] { number, name }.OfType<string>().DefaultIfEmpty(TextOf(row, ChargeField.Text) ?? "")];
        return labels.All(label => TotalLabels.Contains(HeaderName.Normalize(label))) && members.Find(number, name).Failed;
    }

    /// <returns>An error names the line.</returns>
    public Result<ChargeRow> Read(TableRow row)
    {
        if (row.Fault is { } fault)
        {
            return fault;
        }

        var member = members.Find(TextOf(row, ChargeField.MemberNumber), NameOf(row));
        var amount = NumberOf(row, ChargeField.Amount);
        var quantity = NumberOf(row, ChargeField.Quantity);
        var unitPrice = NumberOf(row, ChargeField.UnitPrice);
        var dueOn = DueDayOf(row);
        List<Error> errors =
            [.. member.Errors.Select(error => At(row, error)), .. amount.Errors, .. quantity.Errors, .. unitPrice.Errors, .. dueOn.Errors];
        if (errors.Count > 0)
        {
            return errors;
        }

        var lacksPrice =
            amount.Value is null && quantity.Value > 0 && unitPrice.Value is null && columns[ChargeField.UnitPrice] is not null;
        if (amount.Value is null or 0 && quantity.Value * unitPrice.Value is null or 0 && !lacksPrice)
        {
            return new ChargeRow(row.Line, member.Value, null);
        }

        // Hours that stand beside the amount without a price only inform.
        var hasFactors = amount.Value is null || (quantity.Value is not null && unitPrice.Value is not null);
        var text = TextOf(row, ChargeField.Text) ?? commonText;
        var details = new ChargeDetails(
            text, amount.Value, dueOn.Value ?? today, hasFactors ? quantity.Value : null, hasFactors ? unitPrice.Value : null);
        var checkedDetails = details.Check();
        return checkedDetails.Failed
            ? checkedDetails.Errors.Select(error => At(row, error.Code == "required" && error.Field == "text" ? NoText : error)).ToList()
            : new ChargeRow(row.Line, member.Value, checkedDetails.Value, KeyOf(checkedDetails.Value, dueOn.Value));
    }

    private static Error NoText => Error.Invalid(null, "required", Phrase.Of("The row has no text."));

    private static Error At(TableRow row, Error error) => error with { Message = Phrase.Of("Line {0}: {1}", row.Line, error.Message) };

    // A due date that nobody stated would make the same file another one tomorrow.
    private static string KeyOf(ChargeDetails details, DateOnly? statedDueOn)
    {
        var content = $"{HeaderName.Normalize(details.Text!)}\n{Money.ToWire(details.Amount!.Value)}\n{statedDueOn:O}";
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(content)))[..32];
    }

    private string? NameOf(TableRow row) =>
        TypedText.Line($"{TextOf(row, ChargeField.FirstName)} {TextOf(row, ChargeField.Name)} {TextOf(row, ChargeField.LastName)}");

    private string? TextOf(TableRow row, ChargeField field) => columns[field] is { } column ? TypedText.Line(row[column].Text) : null;

    private Result<decimal?> NumberOf(TableRow row, ChargeField field)
    {
        if (columns[field] is not { } column || row[column].Text is null or "-" or "–")
        {
            return Result.Of<decimal?>(null);
        }

        var number = row[column].Typed is decimal typed ? Money.Check(typed) : Money.Parse(row[column].Text);
        if (!number.Failed)
        {
            return number.Value;
        }

        var fault = field == ChargeField.Quantity ? ChargeDetails.NoQuantity(row[column].Text) : number.Errors[0];
        return fault with { Message = column.At(row, fault.Message) };
    }

    private Result<DateOnly?> DueDayOf(TableRow row)
    {
        if (columns[ChargeField.DueOn] is not { } column)
        {
            return commonDueOn;
        }

        var day = new DateReader(column.DateOrder, today).Read(row[column]);
        return day.Failed ? day.Errors[0] with { Message = column.At(row, day.Errors[0].Message) } : day.Value ?? commonDueOn;
    }
}
