using static Mila.Membership.Contracts.ImportQuestion;

namespace Mila.Membership.Import.Domain;

/// <summary>What the register may have to ask about a list. Other modules ask their own.</summary>
internal static class ImportQuestions
{
    public const string UpdateMember = "update";
    public const string AddMember = "add";
    public const string RejectRow = "reject";
    public const string LastNameFirst = "last_first";

    private const string FirstNameFirst = "first_last";

    public static ImportQuestion Update { get; } = new("update", Phrase.Of("Some rows would change members whom Mila has."), Yes,
    [
        new(Yes, Phrase.Of("Update existing members")),
        new(No, Phrase.Of("Leave them as they are, and count these rows as faulty")),
    ])
    {
        Hint = Phrase.Of("Filled cells overwrite what Mila has. Empty cells leave it alone."),
    };

    public static ImportQuestion Duplicates { get; } = new(
        "duplicates", Phrase.Of("Some rows look like members whom Mila has."), UpdateMember, DuplicateChoices)
    {
        Hint = Phrase.Of("They have the same name, and the same birth date, postal address or e-mail address."),
        Unasked = RejectRow,
    };

    public static ImportQuestion OtherPeople { get; } = new(
        "overrule", Phrase.Of("Some rows have the number or the e-mail address of someone who seems to be another person."), No,
    [
        new(No, Phrase.Of("Count these rows as faulty")),
        new(Yes, Phrase.Of("They are the same people: update them")),
    ]);

    public static ImportQuestion DateOrder { get; } = new(
        "date_order", Phrase.Of("What does 03/04 mean in this list?"), SlashOrder.Dmy.WireName(),
    [
        new(SlashOrder.Dmy.WireName(), Phrase.Of("3 April: the day comes first")),
        new(SlashOrder.Mdy.WireName(), Phrase.Of("4 March: the month comes first")),
    ]);

    private static ImportChoice[] DuplicateChoices =>
    [
        new(UpdateMember, Phrase.Of("The same person: update the member")),
        new(AddMember, Phrase.Of("Another person: add a new member")),
        new(RejectRow, Phrase.Of("Not sure: count the row as faulty")),
    ];

    public static ImportQuestion HiddenRows(int line, string example) => new("hidden_rows", Phrase.Of("The sheet has hidden rows."), Yes,
    [
        new(Yes, Phrase.Of("Import them: a filter may be all that hides them")),
        new(No, Phrase.Of("Leave them out")),
    ])
    {
        Hint = Phrase.Of("The first is “{1}”, in line {0}.", line, example),
    };

    public static ImportQuestion StruckOut(int line, string example) => new(
        "struck_out", Phrase.Of("Some rows or cells are struck out."), No,
        [
            new(No, Phrase.Of("Leave them out")),
            new(Yes, Phrase.Of("Import them all the same")),
        ])
    {
        Hint = Phrase.Of("The first is “{1}”, in line {0}.", line, example),
    };

    public static ImportQuestion SharedEmail(bool isLikely) => new(
        "shared_email", Phrase.Of("Some rows have no e-mail address, or share one."), isLikely ? Yes : No,
    [
        new(Yes, Phrase.Of("Allow members without an e-mail address, and shared addresses")),
        new(No, Phrase.Of("Every member needs their own: count these rows as faulty")),
    ])
    {
        Hint = Phrase.Of("For children, older people and families. The import changes this rule for the whole club."),
    };

    public static ImportQuestion SplitGroups(string example) => new(
        "split_groups", Phrase.Of("Is “{0}” one group or several?", example), Yes,
    [
        new(Yes, Phrase.Of("Several: split such cells at /, + and “und”")),
        new(No, Phrase.Of("One: split only at commas and semicolons")),
    ]);

    public static ImportQuestion NameOrder(string example, bool seemsLastNameFirst) => new(
        "name_order", Phrase.Of("Which part of “{0}” is the last name?", example), seemsLastNameFirst ? LastNameFirst : FirstNameFirst,
    [
        new(FirstNameFirst, Phrase.Of("The last name comes last")),
        new(LastNameFirst, Phrase.Of("The last name comes first")),
    ])
    {
        Assumption = seemsLastNameFirst
            ? Phrase.Of("Names such as “{0}” are read with the last name first.", example)
            : Phrase.Of("Names such as “{0}” are read with the last name last.", example),
    };

    /// <param name="general">The answer to <see cref="Duplicates"/>, from which this row may differ.</param>
    public static ImportQuestion Duplicate(PendingRow row, MemberData member, string general) => new(
        $"duplicate.{row.Line}", Phrase.Of("This row is"), general, DuplicateChoices)
    {
        Row = (Phrase.Of("Decide for single rows"), Phrase.Of(
            "Line {0}: {1}. Member {2}: {3}.", row.Line, Particulars(row.Given), member.MemberNumber, Particulars(member))),
    };

    private static string Particulars(MemberData person) => string.Join(
        ", ", new[] { person.DisplayName, person.StreetLine(), person.City, person.Email }.Where(part => !string.IsNullOrEmpty(part)));
}
