using System.Text.RegularExpressions;

namespace Mila.Payments.Statements.Domain;

/// <summary>The members whose numbers a purpose gives.</summary>
/// <param name="IsClear">It calls them member numbers, and each can be read in only one way or comes with its name.</param>
internal sealed partial record NumberClue(List<PersonWithPayer> Members, bool IsClear)
{
    public static NumberClue In(BankPayment payment, DateOnly bookedOn, People people)
    {
        List<PersonWithPayer> members = [];
        var isClear = true;
        foreach (Match match in Numbers().Matches(payment.Purpose ?? ""))
        {
            // "Mitglied 4. Quartal" is nobody's number.
            isClear &= match.Groups["label"].Success;
            var listed = match.Groups["listed"].Captures.Select(capture => capture.Value)
                .Where(number => !IsYearAround(bookedOn.Year, number) && people.WithNumber(number) is not null)
                .ToList();

            // "12/25" may be two members, or one and a year.
            isClear &= !listed.Exists(number =>
                IsYearAround(bookedOn.Year % 100, number) && !People.IsNamedBy(People.WordsIn(payment), people.WithNumber(number)!));
            var numbers = match.Groups["number"].Captures.Select(capture => capture.Value).Concat(listed).ToList();

            // Banks wrap a purpose anywhere, so "1 2" may be 12.
            var joined = numbers[^1] + match.Groups["rest"].Value;
            var isWrapped = match.Groups["rest"].Success && people.WithNumber(joined) is not null;
            foreach (var number in isWrapped ? [.. numbers[..^1], joined] : numbers)
            {
                var exact = people.WithNumber(number);
                var member = exact ?? people.WithNumberLike(number).FirstOrDefault();
                members.AddRange(member is null ? [] : [member]);
                isClear &= (exact is not null && !isWrapped) || (member is not null && People.IsNamedBy(People.WordsIn(payment), member));
            }
        }

        return new([.. members.Distinct()], isClear);
    }

    private static bool IsYearAround(int year, string number) => int.TryParse(number, out var other) && Math.Abs(other - year) <= 2;

    // "Mitgliedsnummer 12", "Mitgl.-Nr. 12 und 13", "member no. 12", but neither "Mitgliedsbeitrag 2025" nor a day or an amount.
    // A further number is none if it counts something: "12, 1. Halbjahr", "12 + 3 Euro", "12, 10/2025".
    [GeneratedRegex("""
        \b(?: (?<label> mitglieds?[\s-]*(?:nummern?|nr) | mitgl?\.?[\s-]*(?:nummer|nr) | m-?nr | member(?:ship)?\s*(?:number|no) )
            | mitglied(?=\s) )
        [\s.:\#]*
        (?<number> [a-z]{0,3}-?[0-9]+ )\b(?![.,][0-9])
        (?: (?: \s*(?:\+|&|und|and|u\.)\s* (?<number> [a-z]{0,3}-?[0-9]+ ) | (?:,\s+|\s*/\s*) (?<listed> [a-z]{0,3}-?[0-9]+ ) )\b
            (?! [.,-][0-9] | ,- | /20[0-9]{2}\b | \.?\s*(?:€|(?:euro?|x|mal|hj|raten?|teil|monate?|jahre?|kind(?:er)?)\b|quart|halbj) ) )*
        (?: \s(?<rest> [0-9]+ )\b )?
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Numbers();
}
