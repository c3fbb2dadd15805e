using System.Globalization;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Mailings.Domain;

internal sealed record Greeted(string? FirstName, string? LastName, StatedGender? Gender)
{
    public bool IsManOrWoman => Gender is StatedGender.Male or StatedGender.Female;
}

/// <summary>
/// The first line of a text to one or several people, without its comma. The words are here and not among the translations, since
/// English has one "Dear" for several German ones.
/// </summary>
internal sealed class Salutation(CultureInfo language)
{
    private const int SmallestFamily = 3;

    private bool IsGerman => language.Equals(Languages.German);

    public string Formal(IReadOnlyList<Greeted> people)
    {
        if (people.Count >= SmallestFamily && people.DistinctBy(person => person.LastName).ToList() is [{ LastName: { } family }])
        {
            return IsGerman ? $"Sehr geehrte Familie {family}" : $"Dear {family} family";
        }

        // "Herr Roth" twice would tell neither of the two that he is meant.
        var titles = people.Select(TitleOf).OfType<string>().Distinct().ToList();
        if (titles.Count == people.Count)
        {
            return IsGerman ? InARow(people.Select(person => $"Sehr geehrte{EndingOf(person)} {TitleOf(person)}")) : $"Dear {List(titles)}";
        }

        // A bare last name is no way to greet anyone.
        var titled = people.Where(person => person.FirstName is null).Select(TitleOf).OfType<string>().Distinct();
        var names = List(titled.Concat(NamesByFamily(people.Where(person => person.FirstName is not null))));
        if (IsGerman)
        {
            return $"Guten Tag {names}".TrimEnd();
        }

        return names.Length == 0 ? "Hello" : $"Dear {names}";
    }

    public string Informal(IReadOnlyList<Greeted> people)
    {
        var named = people.Where(person => person.FirstName is not null).ToList();
        var names = List(named.Select(person => person.FirstName!));
        if (named.Count == 0 || !named.TrueForAll(person => person.IsManOrWoman))
        {
            return $"{(IsGerman ? "Hallo" : "Hello")} {names}".TrimEnd();
        }

        return IsGerman ? InARow(named.Select(person => $"Liebe{EndingOf(person)} {person.FirstName}")) : $"Dear {names}";
    }

    /// <summary>One for each last name, such as "Anna und Timo Roth".</summary>
    public List<string> NamesByFamily(IEnumerable<Greeted> people) =>
    [
        .. people.GroupBy(person => person.LastName, person => person.FirstName)
            .Select(family => $"{List(family.OfType<string>())} {family.Key}".Trim())
            .Where(name => name.Length > 0),
    ];

    /// <summary>The words by which a salutation may name this person.</summary>
    public IEnumerable<string> WordsFor(Greeted person) =>
        new[] { $"{person.FirstName} {person.LastName}".Trim(), person.FirstName, TitleOf(person) }.OfType<string>().Distinct();

    /// <summary>Such as "Anna, Lea und Timo".</summary>
    public string List(IEnumerable<string> words)
    {
        string[] all = [.. words];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {(IsGerman ? "und" : "and")} {all[^1]}";
    }

    private static string EndingOf(Greeted person) => person.Gender == StatedGender.Male ? "r" : "";

    private static string InARow(IEnumerable<string> greetings) => string.Join(
        ", ", greetings.Select((greeting, index) => index == 0 ? greeting : char.ToLowerInvariant(greeting[0]) + greeting[1..]));

    private string? TitleOf(Greeted person) => person switch
    {
        { LastName: { } name, Gender: StatedGender.Male } => IsGerman ? $"Herr {name}" : $"Mr {name}",
        { LastName: { } name, Gender: StatedGender.Female } => IsGerman ? $"Frau {name}" : $"Ms {name}",
        _ => null,
    };
}
