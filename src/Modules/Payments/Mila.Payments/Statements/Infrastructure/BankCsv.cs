using System.Globalization;
using System.Text.RegularExpressions;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>The tables that German banks export, old and new. Columns are found by their names.</summary>
internal sealed partial class BankCsv
{
    private static readonly Dictionary<string, string[]> Headers = new Dictionary<string, string>
    {
        ["date"] = "Buchungstag, Buchungsdatum, Buchung, Booking date, Datum, Date",
        ["amount"] = "Betrag, Betrag (€), Betrag (EUR), Betrag in EUR, Umsatz, Umsatz in EUR, Amount, Amount (EUR)",
        ["credit"] = "Haben, Haben (EUR)",
        ["debit"] = "Soll, Soll (EUR)",
        ["side"] = "Soll/Haben, S/H",
        ["currency"] = "Währung, Currency",
        ["status"] = "Status, Info",
        ["name"] = "Zahlungspflichtige*r, Begünstigter/Zahlungspflichtiger, Name Zahlungsbeteiligter, "
            + "Auftraggeber/Empfänger, Auftraggeber / Begünstigter, Begünstigter / Auftraggeber, "
            + "Empfänger/Zahlungspflichtiger, Zahlungsempfänger, Name",
        ["iban"] = "IBAN Zahlungsbeteiligter, Kontonummer/IBAN, IBAN / Kontonummer, IBAN",
        ["purpose"] = "Verwendungszweck, Vorgang/Verwendungszweck, Purpose, "
            + string.Join(", ", Enumerable.Range(1, 14).Select(number => $"VWZ{number}")),
        ["kind"] = "Buchungstext, Vorgang, Umsatzart",
        ["references"] = "Kundenreferenz (End-to-End), Kundenreferenz, Sammlerreferenz",
        ["mandate"] = "Mandatsreferenz",
    }.ToDictionary(field => field.Key, field => field.Value.Split(", ").Select(HeaderName.Normalize).ToArray());

    private readonly Dictionary<string, TableColumn[]> _columns;

    private BankCsv(Table table, Dictionary<string, string[]> headers) => _columns = headers.ToDictionary(
        field => field.Key, field => field.Value.SelectMany(name => table.Columns.Where(column => column.Key == name)).ToArray());

    /// <summary>Those that a person can map by hand.</summary>
    public static IReadOnlyList<string> Fields { get; } = ["date", "amount", "name", "iban", "purpose"];

    public static Statement Read(byte[] content, IReadOnlyDictionary<string, string> mapped)
    {
        var headers = Headers.ToDictionary(
            field => field.Key, field => mapped.TryGetValue(field.Key, out var own) ? [HeaderName.Normalize(own)] : field.Value);
        var known = headers.Values.SelectMany(names => names).ToHashSet();
        var table = TableReader.Open(new MemoryStream(content), known.Contains);
        var csv = table.Failed ? null : new BankCsv(table.Value, headers);
        if (table.Errors is [{ Code: not ("no_header" or "not_a_table") }, ..])
        {
            table.ThrowIfFailed();
        }

        return csv is not null && csv.Has("date") && (csv.Has("amount") || csv.Has("credit"))
            ? new([.. table.Value.Rows.Select(csv.Entry).OfType<BankEntry>()], [])
            : throw StatementFile.Refusal("not_a_statement", Phrase.Of(
                "This is no bank statement that Mila knows: not camt, not MT940, "
                + "and no table with columns for the booking date and the amount. If it is such a table, name its columns."));
    }

    private bool Has(string field) => _columns[field].Length > 0;

    private TableCell Cell(TableRow row, string field) => Has(field) ? row[_columns[field][0]] : default;

    private string? Joined(TableRow row, string field) =>
        TypedText.Line(string.Join(' ', _columns[field].Select(column => row[column].Text)));

    /// <returns>Null for a pending entry, or a row that only states a balance.</returns>
    private BankEntry? Entry(TableRow row)
    {
        if (Pending().IsMatch($"{Cell(row, "date").Text} {Cell(row, "status").Text}")
            || row.Cells.Any(cell => BalanceRow().IsMatch(cell.Text ?? "")))
        {
            return null;
        }

        if (row.Fault is { } fault)
        {
            throw new RuleViolationException(fault);
        }

        var dateColumn = _columns["date"][0];
        var day = new DateReader(dateColumn.DateOrder, new(2050, 1, 1)).Read(row[dateColumn]);
        if (day.Failed || day.Value is not { } bookedOn)
        {
            throw StatementFile.Refusal(
                "invalid_date", dateColumn.At(row, day.Failed ? day.Errors[0].Message : Phrase.Of("The booking date is missing.")));
        }

        var amount = AmountOf(row);
        var kind = Joined(row, "kind");
        var text = Joined(row, "purpose") ?? kind;
        var payment = new BankPayment(
            amount,
            Cell(row, "name").Text,
            TypedText.Line(BankNumbers.Compact(Cell(row, "iban").Text)),
            SepaPurpose.Tagged(text, "SVWZ") ?? text)
        {
            Kind = kind,
            References = $"{Joined(row, "references")} {text}",
            MandateReference = Cell(row, "mandate").Text ?? SepaPurpose.Tagged(text, "MREF"),
            ReturnCode = amount < 0 && Returned().IsMatch($"{kind} {text}") ? ReturnReason.In(text) ?? ReturnReason.NotGiven : null,
        };
        var currency = _columns["currency"].Select(column => row[column].Text?.ToUpperInvariant()).LastOrDefault() is { } code and not "€"
            ? code
            : "EUR";
        return new(bookedOn, amount, currency, null, [payment]);
    }

    // Older layouts give amounts without a sign: in two columns, or with an S or H beside them, often under no header.
    private decimal AmountOf(TableRow row)
    {
        var field = AmountField(row);
        var column = _columns[field][0];
        var amount = row[column].Typed as decimal? ?? ParseAmount(row, column);
        var side = Has("side") ? Cell(row, "side") : row[column.Index + 1];
        return field == "debit" || side.Text == "S" ? -Math.Abs(amount) : amount;
    }

    private string AmountField(TableRow row)
    {
        if (Has("amount"))
        {
            return "amount";
        }

        return Cell(row, "credit").IsEmpty && Has("debit") ? "debit" : "credit";
    }

    private static decimal ParseAmount(TableRow row, TableColumn column)
    {
        var match = Amount().Match(row[column].Text?.Replace(" ", "").Replace('\u2212', '-') ?? "");
        if (!match.Success)
        {
            var cause = Phrase.Of("“{0}” is not an amount. Write it like 12.50.", row[column].Excerpt);
            throw StatementFile.Refusal("invalid_amount", column.At(row, cause));
        }

        var euros = string.Concat(match.Groups["euros"].Value.Where(char.IsDigit));
        return decimal.Parse($"{match.Groups["sign"]}{euros}.{match.Groups["cents"]}0", CultureInfo.InvariantCulture);
    }

    [GeneratedRegex("""
        ^(?<sign>[+-])?(
            (?<euros>[0-9]{1,3}(\.[0-9]{3}){1,3})(,(?<cents>[0-9]{1,2}))?
          | (?<euros>[0-9]{1,3}(,[0-9]{3}){1,3})\.(?<cents>[0-9]{1,2})
          | (?<euros>[0-9]{1,12})([.,](?<cents>[0-9]{1,2}))?
        )(€|EUR)?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Amount();

    [GeneratedRegex(@"\b(offen|vorgemerkt|pending)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Pending();

    [GeneratedRegex(@"^((Alter |Neuer )?Kontostand|Anfangssaldo|Endsaldo|Keine Umsätze vorhanden\.?)$", RegexOptions.IgnoreCase)]
    private static partial Regex BalanceRow();

    [GeneratedRegex("r(ü|ue)ck(lastschrift|belastung)|retoure", RegexOptions.IgnoreCase)]
    private static partial Regex Returned();
}
