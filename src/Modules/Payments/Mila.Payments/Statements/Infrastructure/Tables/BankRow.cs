using System.Text.RegularExpressions;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Payments.Statements.Infrastructure.Tables;

/// <summary>One row of a bank's table.</summary>
internal sealed partial class BankRow(TableRow row, BankColumns columns)
{
    private static readonly string[] AmountFields = ["amount", "credit", "debit"];

    /// <summary>It is not pending, no balance, and no heading or footer.</summary>
    public bool IsBookedEntry =>
        !NotBooked().IsMatch($"{Cell("date").Text} {Cell("status").Text}")
        && !row.Cells.Any(cell => BalanceRow().IsMatch(cell.Text ?? ""))
        && (BankCells.IsDay(Cell("date")) || (AmountFields.Any(name => !Cell(name).IsEmpty) && !IsFooter));

    public decimal? Balance => BankCells.AmountOf(Cell("balance"))?.Value;

    private bool IsFooter => row.Cells.Any(cell => Footer().IsMatch(cell.Text ?? ""));

    /// <param name="account">The one that the lines above the header name.</param>
    public Result<BankEntry> Read(string? account)
    {
        if (row.Fault is { } fault)
        {
            return fault;
        }

        var (bookedOn, amount) = (ReadDay(), ReadAmount());
        if (bookedOn.Failed || amount.Failed)
        {
            return bookedOn.Failed ? bookedOn.Errors[0] : amount.Errors[0];
        }

        var currency = columns.Of("currency").Select(column => row[column].Text?.ToUpperInvariant()).LastOrDefault() ?? "€";
        var isEuro = currency == "€" || SepaText.LettersOf(currency) is "EUR" or "EURO";
        return new BankEntry(bookedOn.Value, amount.Value, isEuro ? "EUR" : currency, null, [Payment(amount.Value)])
        {
            Account = BankText.Account(Cell("own_account").Text) ?? account,
        };
    }

    [GeneratedRegex(
        @"\b(offen|vorgemerkt|pending|ausstehend|abgelehnt|abgebrochen|fehlgeschlagen|declined|denied|failed)\b", RegexOptions.IgnoreCase)]
    private static partial Regex NotBooked();

    [GeneratedRegex(@"^((Alter |Neuer )?Kontostand|Anfangssaldo|Endsaldo|Keine Umsätze vorhanden\.?)$", RegexOptions.IgnoreCase)]
    private static partial Regex BalanceRow();

    [GeneratedRegex(@"^(Summe|Gesamt|Saldo|Kontostand|Total|Balance)", RegexOptions.IgnoreCase)]
    private static partial Regex Footer();

    private TableCell Cell(string field) => columns.Of(field) is [var first, ..] ? row[first] : default;

    private string? Joined(string field)
    {
        var text = TypedText.Line(string.Join(' ', columns.Of(field).Select(column => row[column].Text)));
        return text?.Length > StatementLimits.FieldLength ? throw StatementLimits.FieldTooLong(row.Line) : text;
    }

    private Result<DateOnly> ReadDay()
    {
        var column = columns.Of("date")[0];
        var day = new DateReader(column.DateOrder, new(2050, 1, 1)).Read(row[column]);

        // Whether the day or the month comes first is a question of the whole file.
        if (day.Errors is [{ Code: "ambiguous_date" }])
        {
            throw StatementFile.Refusal("invalid_date", column.At(row, Phrase.Of(
                "“{0}” could have the day or the month first. Export a longer period, or write it like 2024-03-15.", row[column].Excerpt)));
        }

        var cause = day.Failed ? day.Errors[0].Message : Dates.Implausible(day.Value, "file")?.Message;
        return cause is null && day.Value is { } bookedOn
            ? bookedOn
            : Error.Invalid("file", "invalid_date", column.At(row, cause ?? Phrase.Of("The booking date is missing.")));
    }

    private Result<decimal> ReadAmount()
    {
        // Some banks fill either the one column or the two, and some write a zero into the one of the two that is not used.
        var filled = Array.FindAll(AmountFields, field => !Cell(field).IsEmpty);
        var used = Array.FindAll(filled, field => BankCells.AmountOf(Cell(field)) is not { Value: 0 } && Cell(field).Text != "-");
        var name = used.FirstOrDefault() ?? filled.FirstOrDefault() ?? AmountFields.First(columns.Has);
        var column = columns.Of(name)[0];
        if (used is ["credit", "debit"])
        {
            return Error.Invalid("file", "invalid_amount", column.At(row, Phrase.Of("Money in and money out are both filled.")));
        }

        if (BankCells.AmountOf(row[column]) is not { } amount)
        {
            var cause = row[column].IsEmpty
                ? Phrase.Of("The amount is missing.")
                : Phrase.Of("“{0}” is not an amount. Write it like 12.50.", row[column].Excerpt);
            return Error.Invalid("file", "invalid_amount", column.At(row, cause));
        }

        var sign = BankCells.SignOf(Cell("direction").Text ?? (row[column.Index + 1].Text is "S" ? "S" : null));
        if (name == "amount" && sign is null && columns.Has("direction") && !columns.AmountsHaveSigns && amount.Value != 0)
        {
            var cause = Phrase.Of("It does not say whether the money came in or went out.");
            return Error.Invalid("file", "unclear_direction", columns.Of("direction")[0].At(row, cause));
        }

        return name == "debit" || (name == "amount" && sign < 0) ? -Math.Abs(amount.Value) : amount.Value;
    }

    private BankPayment Payment(decimal amount)
    {
        var kind = Joined("kind");
        var text = Joined("purpose") ?? kind;
        var iban = TypedText.Line(BankNumbers.Compact(Cell("iban").Text)) ?? (columns.HasHeader ? null : BankText.IbanIn(text));
        var name = Cell(NameField(amount)).Text;
        var labelled = name is null ? BankText.Labelled(Cell(columns.Has("purpose") ? "purpose" : "kind").Text) : null;
        var purpose = labelled?.Purpose ?? BankText.Tagged(text, "SVWZ") ?? text;
        var payment = new BankPayment(amount, name ?? labelled?.Name, iban ?? labelled?.Iban, purpose)
        {
            // Without a column for the purpose, the kind's also holds what the payer wrote.
            Kind = columns.Has("purpose") || columns.Of("kind").Length == 1 ? kind : Shortest("kind"),
            References = TypedText.Line($"{Joined("references")} {text}"),
            MandateReference = Cell("mandate").Text ?? BankText.MandateReferenceIn(text),
            OriginalAmount = BankCells.AmountOf(Cell("original")) is { Value: not 0 } original ? Math.Abs(original.Value) : null,
        };
        return new BankSigns { IsMarkedAsReturn = amount < 0 && payment.OriginalAmount is not null }.ApplyTo(payment);
    }

    private string? Shortest(string field) =>
        columns.Of(field).Select(column => row[column].Text).OfType<string>().MinBy(text => text.Length);

    // A table that names both parties has the club in one of the two columns.
    private string NameField(decimal amount) => (columns.Has("payer"), columns.Has("payee")) switch
    {
        (true, true) => amount < 0 ? "payee" : "payer",
        _ when columns.Has("name") => "name",
        (true, false) => "payer",
        _ => "payee",
    };
}
