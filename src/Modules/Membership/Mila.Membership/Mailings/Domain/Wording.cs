using System.Globalization;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Mailings.Domain;

/// <summary>Puts the readers of one mail or letter into the words of a mailing's language.</summary>
/// <param name="show">Puts a value into that language.</param>
internal sealed class Wording(CultureInfo language, Guid? genderFieldId, Func<object?, string> show)
{
    private readonly Salutation _salutation = new(language);

    public string Formal(IReadOnlyList<MemberData> readers) => _salutation.Formal([.. readers.Select(Greet)]);

    public string Informal(IReadOnlyList<MemberData> readers) => _salutation.Informal([.. readers.Select(Greet)]);

    public List<string> NamesByFamily(IEnumerable<MemberData> readers) => _salutation.NamesByFamily(readers.Select(Greet));

    public IEnumerable<string> WordsFor(MemberData reader) => _salutation.WordsFor(Greet(reader));

    /// <summary>Each different value once.</summary>
    public string List(IEnumerable<object?> values) => _salutation.List(values.Select(show).Where(text => text.Length > 0).Distinct());

    private Greeted Greet(MemberData member)
    {
        var spelling = genderFieldId is { } id ? member.CustomValues.GetValueOrDefault(id) : null;
        return new(member.FirstName, member.LastName, spelling is null ? null : GenderSpellings.Read(spelling));
    }
}
