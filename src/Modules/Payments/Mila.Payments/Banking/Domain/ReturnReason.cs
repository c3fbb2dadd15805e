using System.Text.RegularExpressions;

namespace Mila.Payments.Banking.Domain;

/// <summary>Why a debit came back.</summary>
internal static partial class ReturnReason
{
    public const string NotGiven = "MS03";

    // How German banks word the reasons, in capitals and without spaces. The first that fits counts.
    private static readonly (string Code, string[] Wordings)[] InWords =
    [
        ("AC04", ["KONTOAUFGELOEST", "KONTOERLOSCHEN", "KONTOGESCHLOSSEN", "ACCOUNTCLOSED", "CLOSEDACCOUNT"]),
        ("AC06", ["KONTOGESPERRT", "ACCOUNTBLOCKED", "BLOCKEDACCOUNT"]),
        ("AC01", ["IBANFEHLERHAFT", "KONTONUMMERFEHLERHAFT", "IBANUNGUELTIG", "UNGUELTIGEIBAN", "FEHLERHAFTEIBAN"]),
        ("AC13", ["ISTVERBRAUCHER", "ISTEINVERBRAUCHER"]),
        ("AG01", ["ZAHLUNGSARTFUERKONTOUNZULAESSIG", "FUERDIESENKONTOTYPNICHTZUGELASSEN"]),
        ("AM04", ["MANGELSDECKUNG", "KEINEDECKUNG", "DECKUNGUNGENUEGEND", "UNZUREICHENDEDECKUNG", "INSUFFICIENTFUNDS"]),
        ("AM05", ["DOPPELEINREICHUNG", "DOPPELTEZAHLUNG"]),
        ("MD01", ["KEINGUELTIGESMANDAT", "KEINMANDAT", "NOMANDATE"]),
        ("MD02", ["MANDATFEHLERHAFT", "FEHLERHAFTEMANDATS", "UNVOLLSTAENDIGEMANDATS"]),
        ("MD06", ["WIDERSPRUCH"]),
        ("MD07", ["VERSTORBEN", "DECEASED"]),
        ("RC01", ["BICUNGUELTIG", "BICFEHLERHAFT", "BANKIDENTIFIKATIONSCODEFEHLERHAFT"]),
        ("RR01", ["AUFSICHTSRECHTLICH"]),
        ("SL01", ["SPEZIFISCHEDIENSTLEISTUNG"]),
        ("FOCR", ["RUECKRUF"]),
    ];

    /// <summary>Another debit would come back too, with another charge.</summary>
    public static bool Blocks(string code) =>
        code is "AC01" or "AC04" or "AC06" or "AC13" or "AG01" or "MD01" or "MD02" or "MD07" or "RC01" or "SL01";

    public static string? CodeIn(string? text) => Code().Match(text ?? "") is { Success: true } match ? match.Value : null;

    public static string? WordedIn(string? text)
    {
        var letters = SepaText.LettersOf(text);
        return Array.Find(InWords, reason => reason.Wordings.Any(letters.Contains)).Code;
    }

    public static Phrase Explain(string code) => new("{0} ({1})", [Words(code), code]);

    private static Phrase Words(string code) => code switch
    {
        "AC01" => Phrase.Of("wrong IBAN"),
        "AC04" => Phrase.Of("account closed"),
        "AC06" => Phrase.Of("account blocked"),
        "AC13" or "AG01" => Phrase.Of("debits are not allowed on this account"),
        "AM04" => Phrase.Of("not enough money in the account"),
        "AM05" => Phrase.Of("collected twice"),
        "BE05" => Phrase.Of("the club’s creditor id is invalid"),
        "AG02" or "FF01" or "TM01" => Phrase.Of("the file was faulty or came too late"),
        "FF05" => Phrase.Of("wrong kind of direct debit"),
        "FOCR" => Phrase.Of("recalled by the club or its bank"),
        "MD01" or "MD02" => Phrase.Of("no valid mandate"),
        "MD06" or "MS02" => Phrase.Of("the payer objected"),
        "MD07" => Phrase.Of("the payer has died"),
        "RC01" => Phrase.Of("wrong BIC"),
        "RR01" or "RR02" or "RR03" or "RR04" => Phrase.Of("regulatory reasons, such as a missing address"),
        "SL01" => Phrase.Of("the payer has had their bank block it"),
        _ => Phrase.Of("the bank gives no reason; often there was not enough money"),
    };

    [GeneratedRegex(@"\b(AC(01|04|06|13)|AG0[12]|AM0[45]|BE05|FF0[15]|FOCR|MD0[1267]|MS0[23]|RC01|RR0[1-4]|SL01|TM01)\b")]
    private static partial Regex Code();
}
