namespace Mila.Bookkeeping.Reports.Infrastructure;

/// <summary>The 125 columns of a Buchungsstapel, version 13. Those that hold text begin with an apostrophe here.</summary>
internal static class DatevColumns
{
    private static readonly string[] Marked =
    [
        "Umsatz (ohne Soll/Haben-Kz)", "'Soll/Haben-Kennzeichen", "'WKZ Umsatz", "Kurs", "Basis-Umsatz", "'WKZ Basis-Umsatz", "Konto",
        "Gegenkonto (ohne BU-Schlüssel)", "'BU-Schlüssel", "Belegdatum", "'Belegfeld 1", "'Belegfeld 2", "Skonto", "'Buchungstext",
        "Postensperre", "'Diverse Adressnummer", "Geschäftspartnerbank", "Sachverhalt", "Zinssperre", "'Beleglink",
        .. Enumerable.Range(1, NoteCount).SelectMany(number => new[] { $"'Beleginfo - Art {number}", $"'Beleginfo - Inhalt {number}" }),
        "'KOST1 - Kostenstelle", "'KOST2 - Kostenstelle", "Kost-Menge", "'EU-Land u. UStID (Bestimmung)", "EU-Steuersatz (Bestimmung)",
        "'Abw. Versteuerungsart", "Sachverhalt L+L", "Funktionsergänzung L+L", "BU 49 Hauptfunktionstyp", "BU 49 Hauptfunktionsnummer",
        "BU 49 Funktionsergänzung",
        .. Enumerable.Range(1, 20)
            .SelectMany(number => new[] { $"'Zusatzinformation - Art {number}", $"'Zusatzinformation- Inhalt {number}" }),
        "Stück", "Gewicht", "Zahlweise", "'Forderungsart", "Veranlagungsjahr", "Zugeordnete Fälligkeit", "Skontotyp", "'Auftragsnummer",
        "'Buchungstyp", "USt-Schlüssel (Anzahlungen)", "'EU-Land (Anzahlungen)", "Sachverhalt L+L (Anzahlungen)",
        "EU-Steuersatz (Anzahlungen)", "Erlöskonto (Anzahlungen)", "'Herkunft-Kz", "'Buchungs GUID", "KOST-Datum",
        "'SEPA-Mandatsreferenz", "Skontosperre", "'Gesellschaftername", "Beteiligtennummer", "'Identifikationsnummer",
        "'Zeichnernummer", "Postensperre bis", "'Bezeichnung SoBil-Sachverhalt", "Kennzeichen SoBil-Buchung", "Festschreibung",
        "Leistungsdatum", "Datum Zuord. Steuerperiode", "Fälligkeit", "'Generalumkehr (GU)", "Steuersatz", "'Land",
        "'Abrechnungsreferenz", "BVV-Position", "'EU-Land u. UStID (Ursprung)", "EU-Steuersatz (Ursprung)", "Abw. Skontokonto",
    ];

    /// <summary>How many pairs of "Beleginfo" a row has.</summary>
    public static int NoteCount => 8;

    public static IReadOnlyList<(string Name, bool IsText)> All { get; } =
        [.. Marked.Select(name => (name.TrimStart('\''), name.StartsWith('\'')))];
}
