using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Payments.Statements.Infrastructure.Tables;

/// <summary>The headers that banks give their columns, old and new. Of a field's headers the first that a table has counts.</summary>
internal static class BankHeaders
{
    private static readonly Dictionary<string, string[]> ByField = new Dictionary<string, string>
    {
        ["date"] = "Buchungstag, Buchungsdatum, Buchung, Booking date, Datum, Date, Completed date, Transaction date",
        ["amount"] = "Betrag, Betrag (€), Betrag (EUR), Betrag in EUR, Umsatz, Umsatz in EUR, Umsatz (EUR), Amount, Amount (EUR), "
            + "Zahlungsbetrag, Buchungsbetrag, Brutto, Gross",
        ["credit"] = "Haben, Haben (EUR), Haben (€), Gutschrift, Eingang, Einnahme, Einnahmen, Credit, Money in, Paid in",
        ["debit"] = "Soll, Soll (EUR), Soll (€), Belastung, Ausgang, Ausgabe, Ausgaben, Debit, Money out, Paid out",
        ["direction"] = "Soll/Haben, S/H, Soll/Haben-Kennzeichen, Haben/Soll, Debit/Credit, Credit/Debit, D/C, Vorzeichen, Richtung",
        ["currency"] = "Währung, Currency, Zahlungswährung",
        ["status"] = "Status, Info, State",
        ["name"] = "Begünstigter/Zahlungspflichtiger, Name Zahlungsbeteiligter, Auftraggeber/Empfänger, Auftraggeber / Begünstigter, "
            + "Begünstigter / Auftraggeber, Empfänger/Zahlungspflichtiger, Auftraggeber/Zahlungsempfänger, Empfänger/Auftraggeber, "
            + "Partnername, Counterparty, Counterparty name, Name",
        ["payer"] = "Zahlungspflichtige*r, Auftraggeber, Sender, Payer",
        ["payee"] = "Zahlungsempfänger*in, Zahlungsempfänger, Empfänger, Payee",
        ["iban"] = "IBAN Zahlungsbeteiligter, Kontonummer/IBAN, IBAN / Kontonummer, Partner IBAN, Counterparty IBAN, IBAN Gegenkonto, IBAN",

        // The other party's at some banks, the club's own at others.
        ["account_number"] = "Kontonummer, Account number",
        ["own_account"] = "Auftragskonto, IBAN Auftragskonto, Eigene IBAN",
        ["purpose"] = "Verwendungszweck, Vorgang/Verwendungszweck, Purpose, "
            + string.Join(", ", Enumerable.Range(1, 14).Select(number => $"VWZ{number}")),

        // The purpose where a table has none by that name.
        ["details"] = "Buchungsdetails, Zahlungsreferenz, Payment reference, Betreff, Hinweis, Mitteilung, Note, Label, "
            + "Beschreibung, Description, Umsatztext",
        ["kind"] = "Buchungstext, Vorgang, Umsatzart, Transaktionsart, Transaktionstyp, Typ, Type",
        ["references"] = "Kundenreferenz (End-to-End), Kundenreferenz, Sammlerreferenz, End-to-End-Referenz",
        ["mandate"] = "Mandatsreferenz, Mandats-ID, Mandate reference",
        ["original"] = "Lastschrift Ursprungsbetrag",
        ["balance"] = "Saldo nach Buchung, Saldo, Saldo (€), Saldo (EUR), Kontostand, Balance",
    }.ToDictionary(field => field.Key, field => field.Value.Split(", ").Select(HeaderName.Normalize).Distinct().ToArray());

    private static readonly HashSet<string> All = [.. ByField.Values.SelectMany(keys => keys)];

    public static bool IsKnown(string key) => All.Contains(key);

    public static Dictionary<string, TableColumn[]> FindIn(Table table) => ByField.ToDictionary(
        field => field.Key, field => field.Value.SelectMany(key => table.Columns.Where(column => column.Key == key)).ToArray());
}
