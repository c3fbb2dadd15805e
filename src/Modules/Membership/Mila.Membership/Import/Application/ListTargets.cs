using System.Text.RegularExpressions;
using Mila.Membership.Import.Domain;

namespace Mila.Membership.Import.Application;

/// <summary>Columns that lists have, and that are no single field of a member.</summary>
internal static partial class ListTargets
{
    public const string WholeName = "whole_name";
    public const string StreetAndNumber = "street_and_number";
    public const string CodeAndTown = "postal_code_and_city";
    public const string Crosses = "group_crosses";
    public const string Status = "status";
    public const string DeathDate = "death_date";
    public const string Household = "household";
    public const string HouseholdPayer = "household_payer";
    public const string HouseholdRole = "household_role";

    /// <summary>The code of the warning that someone has left with no date.</summary>
    public const string LeftWithoutDate = "left_without_date";

    /// <summary>The code of the warning that someone has died with no date.</summary>
    public const string DeadWithoutDate = "dead_without_date";

    /// <summary>The code of the warning that someone has given notice with no date.</summary>
    public const string NoticeWithoutDate = "notice_without_date";

    public static IReadOnlyList<ImportColumn> All { get; } =
    [
        Column(WholeName, Phrase.Of("First and last name")) with { Fills = ["first_name", "last_name"] },
        new(StreetAndNumber, Phrase.Of("Street with number"), KnownHeaders.Of(StreetAndNumber))
        {
            Fills = ["street", "house_number", "postal_code", "city"],
            IsInTemplate = false,
        },
        Column(CodeAndTown, Phrase.Of("Postal code with town")) with { Fills = ["postal_code", "city"] },
        Column(Crosses, Phrase.Of("Crosses for the group of this name")) with { TakesSeveralColumns = true, Fills = ["groups"] },
        Money(Status, Phrase.Of("Membership status")) with { Recognises = IsStatus },
        Money(DeathDate, Phrase.Of("Date of death")) with { Kind = ImportKind.PastDate },
        Money(Household, Phrase.Of("Household")),
        Money(HouseholdPayer, Phrase.Of("Household’s payer")),
        Money(HouseholdRole, Phrase.Of("Role in the household")),
    ];

    /// <summary>A column of crosses is a department, unless it is one of the things that clubs tick off.</summary>
    public static bool LooksLikeCrosses(string key, IReadOnlyList<string> samples) => !TickedOff().IsMatch(key) && !MayDecideMoney(key)
        && samples.Any(ListWords.IsCross)
        && samples.Count(sample => !ListWords.IsCross(sample) && !ListWords.IsNoValue(sample) && !IsCount(sample)) <= 1;

    public static bool MayDecideMoney(string key) => MoneyWords().IsMatch(key);

    private static ImportColumn Column(string key, Phrase label) => new(key, label, KnownHeaders.Of(key))
    {
        YieldsToCustomField = true,
        IsInTemplate = key is Status or Household,
    };

    private static ImportColumn Money(string key, Phrase label) => Column(key, label) with { DecidesMoney = true };

    // As in a row of sums.
    private static bool IsCount(string sample) => sample.All(char.IsAsciiDigit);

    private static bool IsStatus(string key, IReadOnlyList<string> samples) =>
        StatusHeader().IsMatch(key) && samples.Any(sample => ListWords.StatusOf(sample) != ListedStatus.Unknown);

    [GeneratedRegex(@"^(mitglied(s|er|schaft|schafts)?|member|membership)?(status|art)\z|^mitgliedschaft\z|^aktiv/?passiv\z")]
    private static partial Regex StatusHeader();

    [GeneratedRegex("news|einwill|foto|photo|dsgvo|datenschutz|consent|schluessel|ausweis|zeitung|erledigt|^post|mail|whatsapp")]
    private static partial Regex TickedOff();

    [GeneratedRegex(
        "beitrag|betrag|(?<!an|leit)zahl|saldo|offen|rueckst|gebuehr|guthaben|lastschrift|ermaessig|rabatt|€|^fee|amount|paid"
        + "|kontostand|schulden|forderung")]
    private static partial Regex MoneyWords();
}
