using System.Text.RegularExpressions;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Payments.Mandates.Application;

/// <summary>What member lists call the ways of paying, in their headers and in their cells.</summary>
internal static partial class PaymentWayWords
{
    private const string JVereinHeader = "mitgliedzahlungsweg";

    /// <summary>Only whole cells count: "Lastschrift gekündigt" must not pass for a debit.</summary>
    public static PaymentWay? WayIn(string text) => Way().Match(HeaderName.Normalize(text)).Groups switch
    {
        var found when found["debit"].Success => PaymentWay.Debit,
        var found when found["transfer"].Success => PaymentWay.Transfer,
        var found when found["cash"].Success => PaymentWay.Cash,
        _ => null,
    };

    /// <summary>The letters are those of SPG-Verein and Linear. Every program has its own numbers, so only JVerein's are read.</summary>
    public static PaymentWay? CodeIn(string text, string header) =>
        (HeaderName.Normalize(text), HeaderName.Normalize(header)) switch
        {
            ("s" or "l", _) or ("1", JVereinHeader) => PaymentWay.Debit,
            ("r" or "u" or "ue", _) or ("2", JVereinHeader) => PaymentWay.Transfer,
            ("b", _) or ("3", JVereinHeader) => PaymentWay.Cash,
            _ => null,
        };

    public static bool? MarkIn(string text) => text.ToLowerInvariant() switch
    {
        "×" or "✓" or "✔" or "✗" or "✘" => true,
        "kein" or "keine" or "none" => false,
        _ => TableCell.Of(text).AsYesOrNo() is { Failed: false } mark ? mark.Value : null,
    };

    /// <summary>"Zahlweise" is as often the rhythm, and "Einzug" or "Rechnung" may head dates or amounts, so the values decide.</summary>
    public static bool IsColumn(string header, IReadOnlyList<string> samples) => header is "zahlweise" or "zahlungsweise"
        ? samples.Count > 0 && samples.Count(sample => WayIn(sample) is not null) * 2 >= samples.Count
        : MarkedHeader().IsMatch(header) && (samples.Count == 0 || samples.Any(IsAnswer));

    /// <summary>The way that a cross under this header stands for.</summary>
    public static PaymentWay? WayMarkedUnder(string header) =>
        MarkedHeader().Match(HeaderName.Normalize(header)) is { Success: true } found ? WayIn(found.Groups["way"].Value) : null;

    private static bool IsAnswer(string sample) => MarkIn(sample) is not null || WayIn(sample) is not null;

    [GeneratedRegex("""
        ^(zahlt|pays)?(per|durch|auf|mit|by|via|in)?(
            (?<debit>(sepa)?(basis)?lastschrift(einzug|verfahren|mandat)?|sepa(mandat|einzug)?|(bank)?einzug|einzugsermaechtigung
                |abbuchung|abbucher|ls|(sepa)?(direct)?debit)
          | (?<transfer>(sepa|bank)?(ueberweisung|uberweisung|transfer)|ueberw|ueberweiser(in)?|dauerauftrag|rechnung(szahler(in)?)?
                |selbstzahler(in)?|selbstzahlung|selbst|(keine?|ohne)(lastschrift|einzug|abbuchung)|no(direct)?debit
                |standingorder|invoice|wire(transfer)?)
          | (?<cash>bar(zahlung|zahler(in)?|geld)?|cash)
        )\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Way();

    [GeneratedRegex("""
        ^(?<way>(sepa)?lastschrift(einzug)?|sepa|(bank)?einzug|einzugsermaechtigung|abbuchung|(sepa)?directdebit
            |ueberweisung|dauerauftrag|selbstzahler|rechnungszahler|barzahler|barzahlung
        )(ja/nein|j/n|yes/no)?\??\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex MarkedHeader();
}
