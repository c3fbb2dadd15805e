using System.Text.RegularExpressions;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

internal enum ListedStatus
{
    Active,
    Left,

    /// <summary>Has given notice, and may still be a member.</summary>
    Leaving,

    /// <summary>Passive, honorary and the like, which usually have a fee of their own.</summary>
    WithOwnFee,
    Unknown,
}

/// <summary>Words and signs that lists use in place of a value.</summary>
internal static partial class ListWords
{
    private static readonly DateOnly[] NoDates = [new(1899, 12, 30), new(1899, 12, 31), new(1900, 1, 1), new(9999, 12, 31)];

    public static bool IsNoValue(string text) => text.Length <= 20 && NoValue().IsMatch(text);

    public static bool IsNoDate(DateOnly date) => NoDates.Contains(date);

    /// <summary>Of a fee this is an answer, and not the lack of one.</summary>
    public static bool IsNone(string text) => text.ToLowerInvariant() is "kein" or "keine" or "keiner" or "none";

    public static bool IsDitto(string text) => text.Length <= 6 && Ditto().IsMatch(text);

    public static bool IsCross(string text) => text is "x" or "X" or "×" or "✓" or "✔" or "✗" or "✘";

    /// <summary>The day in "ausgetreten am 31.12.2019" or "gekündigt zum 31.12.2026".</summary>
    /// <param name="asDeadline">Only after a word such as "zum".</param>
    public static string? DayIn(string text, bool asDeadline) => Day().Matches(text)
        .LastOrDefault(day => !asDeadline || day.Groups["deadline"].Success)?.Groups["day"].Value;

    public static bool SaysDead(string text) => Status().Match(Folding.SpellOut(text).TrimEnd('.', '!')).Groups["dead"].Success;

    public static ListedStatus StatusOf(string text) => Status().Match(Folding.SpellOut(text).TrimEnd('.', '!')).Groups switch
    {
        var found when found["active"].Success => ListedStatus.Active,
        var found when found["left"].Success => ListedStatus.Left,
        var found when found["leaving"].Success => ListedStatus.Leaving,
        var found when found["own"].Success => ListedStatus.WithOwnFee,
        _ => ListedStatus.Unknown,
    };

    [GeneratedRegex("""
        ^([-–—/]+|\?+|\./\.|unbekannt|unbek\.|unknown|keine?r?|none|n/a|k\.\ ?a\.?|keine\ angaben?|nicht\ bekannt|nicht\ vorhanden
        |0?0\.0?0\.(00)?00|0000-00-00(\ 00:00:00)?|00:00:00)\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex NoValue();

    [GeneratedRegex("""^([-–]? ?(["„“”〃]|'') ?[-–]?|dto\.?|dito|ditto|s\. ?o\.)\z""", RegexOptions.IgnoreCase)]
    private static partial Regex Ditto();

    [GeneratedRegex(@"(?<deadline>\b(zum|per|bis) )?\b(?<day>[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{2,4}|[0-9]{4}-[0-9]{2}-[0-9]{2})\b")]
    private static partial Regex Day();

    [GeneratedRegex("""
        ^(
            (?<active>(aktiv(e[rs]?)?|active|ordentlich(es)?|vollmitglied|mitglied|member|current|a)(\ mitglied)?\z)
          | (?<left>ausgetret|austritt|ausgeschied|ausgeschloss|ehemalig|left|former|resigned|(?<dead>verstorb|gestorb|tot\z|†|deceased))
          | (?<leaving>gekuendigt|kuendigung|notice)
          | (?<own>passiv|inaktiv|inactive|ehren|honorary|foerder|ruhend|beitragsfrei|p\z)
        )
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Status();
}
