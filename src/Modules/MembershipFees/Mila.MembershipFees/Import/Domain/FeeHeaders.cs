using System.Globalization;
using System.Text.RegularExpressions;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.MembershipFees.Import.Domain;

/// <summary>The columns of a member list that are about fees, and what files call them.</summary>
internal static partial class FeeHeaders
{
    public static IReadOnlyList<ImportColumn> Columns { get; } =
    [
        new(
            FeeKeys.Type,
            Phrase.Of("Fee type"),
            [
                "fee_type", "Beitragsart", "Beitragsgruppe", "Beitragsgruppe_Bezeichnung", "Beitragsart_1", "Beitragsklasse",
                "Beitragskategorie", "Beitragstyp",
            ],
            ImportKind.Cell)
        {
            DecidesMoney = true,
            Recognises = (header, samples) => header is "beitrag" or "tarif" && samples.Count > 0 && !samples.Any(IsAmount),
        },
        new(
            FeeKeys.Start,
            Phrase.Of("Fee start"),
            ["fee_start_date", "Beitragsbeginn", "Beitrag ab", "beitragspflichtig ab"],
            ImportKind.Date) { DecidesMoney = true },
        Column(FeeKeys.PaidInYear, Phrase.Of("Paid in the year that the header names"), []) with
        {
            TakesSeveralColumns = true,
            Recognises = IsPaidInYear,
        },
        Column(FeeKeys.Amount, Phrase.Of("Fee amount"), ["Beitrag", "Mitgliedsbeitrag", "Betrag", "amount", "fee"]) with
        {
            Recognises = (header, _) => Amount().IsMatch(header),
            IsInTemplate = true,
        },
        Column(FeeKeys.Own, Phrase.Of("Own amount"), ["individueller Beitrag", "abweichender Beitrag"]),
        Column(FeeKeys.Price, Phrase.Of("Price of the fee type"), ["Beitragsgruppe_Betrag"]),
        Column(FeeKeys.Rhythm, Phrase.Of("Payment rhythm"), ["Zahlungsrhytmus", "Rhythmus", "Turnus", "Intervall", "Zahlungsintervall"])
            with { Recognises = IsRhythm, IsInTemplate = true },
        Column(FeeKeys.Further, Phrase.Of("Further fees"), ["Zusatzbeitrag", "Zusatzbeiträge", "Abteilungsbeitrag", "Spartenbeitrag"]) with
        {
            TakesSeveralColumns = true,
            Recognises = (header, _) => FurtherType().IsMatch(header),
        },
        Column(FeeKeys.PaidUntil, Phrase.Of("Paid until"), ["gezahlt bis", "Beitrag bezahlt bis", "bez. bis", "paid through", "paid to"])
            with { Kind = ImportKind.EndDate, Recognises = (header, _) => PaidUntil().IsMatch(header), IsInTemplate = true },
        Column(FeeKeys.Balance, Phrase.Of("Balance"), ["Offen", "Offener Betrag", "Rückstand", "Open amount", "arrears", "outstanding"])
            with { Recognises = (header, _) => Owed().IsMatch(header), IsInTemplate = true },
        Column(FeeKeys.Credit, Phrase.Of("Credit"), []),
        Column(FeeKeys.BalanceOn, Phrase.Of("Balance as of"), []) with { Kind = ImportKind.Date },
    ];

    public static Phrase LabelOf(string key) => Columns.Single(column => column.Key == key).Label;

    public static int? YearIn(string header) =>
        Year().Match(header) is { Success: true } year ? int.Parse(year.Value, CultureInfo.InvariantCulture) : null;

    public static bool NamesFurtherType(string header) => FurtherType().IsMatch(HeaderName.Normalize(header));

    /// <summary>A column of rhythms whose numbers are known to be months, as JVerein's are.</summary>
    public static bool CountsMonths(string header) =>
        HeaderName.Normalize(header) is "mitgliedzahlungsrhytmus" or "mitgliedzahlungsrhythmus" or "feeinterval";

    private static ImportColumn Column(string key, Phrase label, string[] headers) => new(key, label, [key, .. headers], ImportKind.Cell)
    {
        DecidesMoney = true,
        YieldsToCustomField = true,
        IsInTemplate = false,
    };

    private static bool IsAmount(string sample) => char.IsAsciiDigit(sample[0]) || !FeeWordsOfLists.AmountOf(sample, "").Failed;

    // "Zahlweise" is the way of paying in some lists, whose letters and numbers may look like those of a rhythm.
    private static bool IsRhythm(string header, IReadOnlyList<string> samples) => header is "zahlweise" or "zahlungsweise" or "pays"
        && samples.Any(sample => (sample.Length > 2 || sample is "j" or "J") && FeeWordsOfLists.RhythmOf(sample) is not null);

    // "Beitrag 2026" holds marks in one list and amounts in the next.
    private static bool IsPaidInYear(string header, IReadOnlyList<string> samples) => PaidHeader().IsMatch(header)
        || (YearHeader().IsMatch(header) && samples.Any(sample => sample != "0" && FeeWordsOfLists.HasPaid(sample) is not null));

    [GeneratedRegex(@"^(beitrag)?((20[0-9]{2})?(bezahlt|gezahlt|paid)|(bezahlt|gezahlt|paid)20[0-9]{2})\??\z")]
    private static partial Regex PaidHeader();

    [GeneratedRegex(@"^(beitrag|beitraege)?(bezahlt|gezahlt|entrichtet)bis(einschl(iesslich)?|inkl|zum|jahr)?\z")]
    private static partial Regex PaidUntil();

    [GeneratedRegex(@"^(beitrag|fee)?20[0-9]{2}\z")]
    private static partial Regex YearHeader();

    [GeneratedRegex("""
        ^((jahres|monats|quartals|halbjahres|mitglieds|mtl)?(beitrag|beitragshoehe|beitragssatz)|(annual|yearly|monthly|membership)fee)
        (20[0-9]{2})?(in)?(€|eur|euro)?((/|pro|im|je)?(jahr|monat|quartal|halbjahr)|jaehrlich|monatlich|mtl|pa)?\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Amount();

    [GeneratedRegex(
        @"^((beitrags?)?(offen|rueckstand|rueckstaende|saldo)|nochoffen|offener?(beitraege|beitrag|posten))(in)?(€|eur|euro)?\z")]
    private static partial Regex Owed();

    [GeneratedRegex(@"^(beitragsart|beitragsgruppe|feetype)[2-9]\z")]
    private static partial Regex FurtherType();

    [GeneratedRegex("20[0-9]{2}")]
    private static partial Regex Year();
}
