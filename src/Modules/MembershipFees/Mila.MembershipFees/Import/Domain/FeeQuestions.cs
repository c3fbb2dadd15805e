using Mila.MembershipFees.FeeTypes.Domain;
using static Mila.Membership.Contracts.ImportQuestion;

namespace Mila.MembershipFees.Import.Domain;

/// <summary>What a list can leave open about money.</summary>
internal static class FeeQuestions
{
    public const string PerMonth = "month";
    public const string PerPayment = "payment";
    public const string UntilToday = "today";
    public const string UntilLastYear = "last_year";
    public const string Create = "new";
    public const string TimesAYear = "per_year";

    private const string PerYear = "year";
    private const string OnTop = "none";
    private const string Months = "months";

    public static ImportQuestion AmountPer { get; } = new("amount_per", Phrase.Of("What are the list’s amounts for?"), PerYear,
    [
        new(PerYear, Phrase.Of("A whole year, or the fee type’s own interval")),
        new(PerMonth, Phrase.Of("One month")),
        new(PerPayment, Phrase.Of("One payment in the member’s rhythm")),
    ])
    {
        Assumption = Phrase.Of("The amounts are read as those of a year, or of the fee type’s interval, and split by the rhythm."),
    };

    public static ImportQuestion AddsDepartments { get; } = new(
        "add_department_amounts", Phrase.Of("Some members have the same amount in the row of each of their departments."), No,
    [
        new(No, Phrase.Of("They owe it once")),
        new(Yes, Phrase.Of("They owe it for each department")),
    ])
    {
        Assumption = Phrase.Of("An amount that is the same in each of a member’s rows is billed once."),
    };

    public static ImportQuestion AllHavePaid { get; } = new("all_paid", Phrase.Of("The list does not say who has paid."), No,
    [
        new(No, Phrase.Of("The fees that Mila bills are still to be paid")),
        new(Yes, Phrase.Of("Everyone has paid up to now, the running fee included")),
    ]);

    public static ImportQuestion FamilyBalanceOnce { get; } = new(
        "family_balance_once", Phrase.Of("Some families that pay one fee have the same balance in several rows."), Yes,
    [
        new(Yes, Phrase.Of("It is the family’s, and counts once")),
        new(No, Phrase.Of("It counts for each member")),
    ])
    {
        Assumption = Phrase.Of("A balance that is repeated in the rows of a family with one fee counts once."),
    };

    public static ImportQuestion BillArrears { get; } = new(
        "bill_arrears", Phrase.Of("The list names fees that are unpaid from before the club’s billing start."), Yes,
    [
        new(Yes, Phrase.Of("Bill these arrears too")),
        new(No, Phrase.Of("Bill nothing before the billing start")),
    ])
    {
        Unasked = No,
    };

    public static ImportQuestion RhythmNumbers(string header) => new(
        "rhythm_numbers", Phrase.Of("What do the numbers in “{0}” count?", header), Months,
    [
        new(Months, Phrase.Of("Months: 12 is yearly, 1 is monthly")),
        new(TimesAYear, Phrase.Of("Payments a year: 1 is yearly, 12 is monthly")),
    ])
    {
        Assumption = Phrase.Of("The numbers in “{0}” are read as months: 12 is yearly, 1 is monthly.", header),
    };

    public static ImportQuestion BillFromThisYear(DateOnly newYear) => new(
        "bill_from_this_year", Phrase.Of("From when should Mila bill?"), Yes,
    [
        new(Yes, Phrase.Of("Bill only from {0}, and the arrears that the list names", newYear.Year)),
        new(No, Phrase.Of("Bill every year since each member joined")),
    ])
    {
        Hint = Phrase.Of("The first sets the club’s billing start to {0:d}.", newYear),
        Unasked = No,
    };

    /// <param name="likely">On the page. Where nobody is asked, a balance is simply added.</param>
    public static ImportQuestion BalanceCounts(string header, int year, string? likely) => new(
        "balance_counts", Phrase.Of("Which fees does “{0}” include?", header), likely ?? OnTop,
    [
        new(UntilToday, Phrase.Of("All so far: it is everything that a member owes today")),
        new(UntilLastYear, Phrase.Of("Those before {0}: the fee for {0} comes on top", year)),
        new(OnTop, Phrase.Of("None: it comes on top of all the fees that Mila bills")),
    ])
    {
        Unasked = OnTop,
        Assumption = Phrase.Of("“{0}” comes on top of the fees that Mila bills. If it includes them, they are owed twice.", header),
    };

    public static ImportQuestion TypeFor(Proposal proposal, string likely, IEnumerable<FeeType> types) => new(
        $"fee_type.{proposal.Key}",
        Phrase.Of("Fee type"),
        likely,
        [
            new(Create, Phrase.Of("Create it")),
            .. types.Where(type => !type.Archived).Select(type => new ImportChoice($"{type.Id}", type.Label())),
            new(FeeKeys.None, Phrase.Of("No fee type")),
        ])
    {
        Row = RowOf(proposal),
    };

    public static ImportQuestion AmountFor(Proposal proposal) => new(
        $"fee_amount.{proposal.Key}", Phrase.Of("Amount in euros"), $"{proposal.Price?.Amount:0.00}", [])
    {
        Row = RowOf(proposal),
    };

    public static ImportQuestion IntervalFor(Proposal proposal) => new(
        $"fee_interval.{proposal.Key}",
        Phrase.Of("Billed how often"),
        (proposal.Price?.Per ?? Interval.Yearly).WireName(),
        [.. Enum.GetValues<Interval>().Select(interval => new ImportChoice(interval.WireName(), interval.Label()))])
    {
        Row = RowOf(proposal),
    };

    public static ImportQuestion OncePerHousehold(string name) => new(
        $"once_per_household.{name}", Phrase.Of("Who pays “{0}”?", name), Yes,
    [
        new(Yes, Phrase.Of("Each household, once")),
        new(No, Phrase.Of("Each member")),
    ])
    {
        Unasked = No,
        Assumption = Phrase.Of("“{0}” is billed to each member, and not once to each household.", name),
    };

    private static (Phrase, Phrase) RowOf(Proposal proposal) => (
        Phrase.Of("Fee types from the list"),
        proposal.Rows == 0
            ? Phrase.Verbatim(proposal.Name)
            : Phrase.Count(proposal.Rows, "{1} ({0} row)", "{1} ({0} rows)", proposal.Name));
}
