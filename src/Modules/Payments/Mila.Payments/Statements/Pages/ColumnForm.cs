using Microsoft.Extensions.Primitives;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Pages;

/// <summary>The fields in which a page names a table's columns.</summary>
internal static class ColumnForm
{
    public static string NameOf(string field) => $"column_{field}";

    /// <returns>Null if the form has no such fields; empty if it leaves every column to Mila.</returns>
    public static Dictionary<string, string>? In(IEnumerable<KeyValuePair<string, StringValues>> form)
    {
        var given = TableLayout.Mappable.Join(form, NameOf, input => input.Key, (field, input) => (field, Header: $"{input.Value}"))
            .ToList();
        return given.Count == 0 ? null : given.Where(column => column.Header.Length > 0).ToDictionary();
    }

    public static Phrase LabelOf(string field) => field switch
    {
        "date" => Phrase.Of("Booking date"),
        "amount" => Phrase.Of("Amount"),
        "credit" => Phrase.Of("Money in"),
        "debit" => Phrase.Of("Money out"),
        "direction" => Phrase.Of("Direction (Soll/Haben)"),
        "name" => Phrase.Of("Name"),
        "iban" => Phrase.Verbatim("IBAN"),
        "purpose" => Phrase.Of("Purpose"),
        "kind" => Phrase.Of("Kind of entry"),
        _ => Phrase.Of("Mandate reference"),
    };
}
