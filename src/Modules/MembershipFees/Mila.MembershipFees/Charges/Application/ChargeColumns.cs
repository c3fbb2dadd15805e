using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.MembershipFees.Charges.Application;

internal enum ChargeField
{
    MemberNumber,
    Name,
    FirstName,
    LastName,
    Text,
    Amount,
    Quantity,
    UnitPrice,
    DueOn,
}

/// <summary>Which column of a file of charges holds what, by its header.</summary>
internal sealed class ChargeColumns
{
    private static readonly Dictionary<string, ChargeField> Headers = new (ChargeField Field, string Names)[]
    {
        (ChargeField.MemberNumber, "mitgliedsnummer mitgliedsnr mitglnr mitgliednr mnr nummer membernumber memberno number"),
        (ChargeField.Name, "name mitglied member membername"),
        (ChargeField.FirstName, "vorname firstname"),
        (ChargeField.LastName, "nachname familienname lastname surname"),
        (ChargeField.Text, "text bezeichnung beschreibung grund wofuer posten zweck verwendungszweck buchungstext description whatfor"),
        (ChargeField.Amount, "betrag summe gesamt gesamtbetrag amount total"),
        (ChargeField.Quantity, "menge anzahl stunden fehlstunden quantity hours"),
        (ChargeField.UnitPrice, "einzelpreis preis satz stundensatz unitprice price rate"),
        (ChargeField.DueOn, "faellig faelligam faelligkeit dueon due duedate"),
    }.SelectMany(each => each.Names.Split(' '), (each, name) => (name, each.Field)).ToDictionary();

    private static readonly string[] Currencies = ["ineuros", "ineuro", "ineur", "in€", "euro", "eur", "€"];

    private readonly Dictionary<ChargeField, TableColumn> _byField;

    private ChargeColumns(Dictionary<ChargeField, TableColumn> byField) => _byField = byField;

    public TableColumn? this[ChargeField field] => _byField.GetValueOrDefault(field);

    public static bool IsKnown(string header) => FieldOf(header) is not null;

    /// <param name="hasText">A text was given for all rows.</param>
    public static Result<ChargeColumns> Of(Table table, bool hasText)
    {
        var known = table.Columns.Where(column => IsKnown(column.Key)).GroupBy(column => FieldOf(column.Key)!.Value).ToList();
        if (known.Find(same => same.Count() > 1)?.ToList() is [var one, var other, ..])
        {
            return Refusal(Phrase.Of("The columns “{0}” and “{1}” seem to say the same. Rename or remove one.", one.Label, other.Label));
        }

        var columns = new ChargeColumns(known.ToDictionary(same => same.Key, same => same.Single()));
        if ((columns[ChargeField.MemberNumber] ?? columns[ChargeField.Name] ?? columns[ChargeField.LastName]) is null)
        {
            return Refusal(Phrase.Of("The file needs a column “Member number” or “Name”."));
        }

        if (columns[ChargeField.Amount] is null && (columns[ChargeField.Quantity] is null || columns[ChargeField.UnitPrice] is null))
        {
            return Refusal(Phrase.Of("The file needs a column “Amount”, or both “Quantity” and “Unit price”."));
        }

        return columns[ChargeField.Text] is null && !hasText
            ? Refusal(Phrase.Of("The file has no column “Text”. Add one, or give one text for all rows."))
            : columns;
    }

    public bool Uses(TableColumn column) => _byField.ContainsValue(column);

    private static Error Refusal(Phrase message) => Error.Invalid("file", "unusable_columns", message);

    private static ChargeField? FieldOf(string header)
    {
        var currency = Array.Find(Currencies, each => header.EndsWith(each, StringComparison.Ordinal)) ?? "";
        return Headers.TryGetValue(header[..^currency.Length], out var field) ? field : null;
    }
}
