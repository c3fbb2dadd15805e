using System.Text.RegularExpressions;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Import.Domain;

/// <summary>How lists say how often, how much, and whether someone has paid.</summary>
internal static partial class FeeWordsOfLists
{
    /// <summary>A word, or the number of months as JVerein writes it.</summary>
    public static Interval? RhythmOf(string text) => RhythmWords().Match(text.Trim()).Groups switch
    {
        var found when found["half"].Success => Interval.HalfYearly,
        var found when found["quarter"].Success => Interval.Quarterly,
        var found when found["month"].Success => Interval.Monthly,
        var found when found["year"].Success => Interval.Yearly,
        _ => null,
    };

    public static Interval? RhythmOfTimesAYear(string text) => text switch
    {
        "1" => Interval.Yearly,
        "2" => Interval.HalfYearly,
        "4" => Interval.Quarterly,
        "12" => Interval.Monthly,
        _ => null,
    };

    /// <summary>The interval that a header such as "Monatsbeitrag" or "Beitrag p.a." gives its amounts.</summary>
    /// <param name="header">Normalised.</param>
    public static Interval? IntervalIn(string header) => header switch
    {
        _ when Has(header, "halbj", "half") => Interval.HalfYearly,
        _ when Has(header, "viertelj", "quart") => Interval.Quarterly,
        _ when Has(header, "monat", "month", "mtl") => Interval.Monthly,
        _ when Has(header, "jahr", "jaehr", "year", "annual", "beitragpa") => Interval.Yearly,
        _ => null,
    };

    /// <summary>An amount, with its interval if it names one: <c>5 €/Monat</c>. "beitragsfrei" is nothing.</summary>
    public static Result<(decimal Amount, Interval? Per)> AmountOf(string text, string field)
    {
        if (Free().IsMatch(text))
        {
            return (0.00m, null);
        }

        var parts = AmountAndRest().Match(text).Groups;
        var per = RhythmOf(parts["rest"].Value);
        return Money.Parse(per is null ? WithEuroSign(text) : WithEuroSign(parts["amount"].Value), field).Map(amount => (amount, per));
    }

    /// <summary>A minus may stand before or behind it.</summary>
    public static Result<decimal> SignedAmountOf(string text, string field)
    {
        if (Free().IsMatch(text) || text.ToLowerInvariant() is "bezahlt" or "paid" or "nein" or "no")
        {
            return 0.00m;
        }

        var bare = Minus().Replace(text, "", 1);
        var amount = Money.Parse(WithEuroSign(bare), field);
        return amount.Failed ? Money.Parse(text, field).Errors[0] : bare == text ? amount.Value : -amount.Value;
    }

    public static bool? HasPaid(string text) => Paid().Match(text).Groups switch
    {
        var found when found["yes"].Success => true,
        var found when found["no"].Success => false,
        _ => null,
    };

    /// <summary>With or without its year. <c>30,--</c> has as many signs, and is an amount.</summary>
    public static bool IsDay(string text) => Day().IsMatch(text);

    public static bool MeansNoFee(string name) => NoFee().IsMatch(name);

    public static bool IsForFamily(string name) => Family().IsMatch(name);

    private static bool Has(string header, params string[] words) => words.Any(word => header.Contains(word, StringComparison.Ordinal));

    private static string WithEuroSign(string text) => text.Replace("Euro", "€", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex("""
        ^(/\ ?|pro\ |im\ |je\ |per\ )?
        (   (?<half>halbj(ä|ae|a)hr\w*|halbj\.?|1/2[-\ ]?j\S*|half[-_\ ]?year(ly)?|hj\.?|h|6)
          | (?<quarter>viertelj(ä|ae|a)hr\w*|viertelj\.?|1/4[-\ ]?j\S*|quartal\w*|quarter(ly)?|vj\.?|v|q|3)
          | (?<month>monat\w*|mtl\.?|month(ly)?|m|1)
          | (?<year>j(ä|ae|a)hr\w*|j(ä|ae)hrl\.|year(ly)?|annual(ly)?|p\.\ ?a\.?|j|12)
        )\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex RhythmWords();

    [GeneratedRegex(@"^(?<amount>(€ ?)?[0-9][-0-9.,]*( ?(€|EURO?))?) ?(?<rest>[/\p{L}].*)\z", RegexOptions.IgnoreCase)]
    private static partial Regex AmountAndRest();

    [GeneratedRegex(@"^((beitrags)?frei|befreit|kostenlos|kein(e|er)?|none|free|[-–] ?€)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Free();

    [GeneratedRegex(@"(?<=^(€ ?)?)[-−–] ?|(?<=[0-9])[-−–](?=( ?€)?\z)")]
    private static partial Regex Minus();

    [GeneratedRegex("""
        ^(  (?<yes>ja|j|yes|y|true|wahr|1|x|×|✓|✔|ok|bezahlt|gezahlt|bez\.?|paid|erledigt|eingezogen|abgebucht|überwiesen|bar)
          | (?<no>nein|n|no|false|falsch|0|offen|open|unpaid|unbezahlt|nicht\ bezahlt|gemahnt|keine?)
        )\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Paid();

    [GeneratedRegex(@"^[0-9]{1,4}[-./] ?[0-9]{1,2}(\.|[-./] ?[0-9]{1,4})( [0-9:]+)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Day();

    [GeneratedRegex(@"^(kein(e|er)?( beitrag(sart)?)?|none|no fee( type)?)\z", RegexOptions.IgnoreCase)]
    private static partial Regex NoFee();

    [GeneratedRegex(@"famil|^fam\b|paar|couple|haushalt|household", RegexOptions.IgnoreCase)]
    private static partial Regex Family();
}
