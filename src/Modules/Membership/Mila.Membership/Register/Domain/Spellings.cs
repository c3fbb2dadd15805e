namespace Mila.Membership.Register.Domain;

/// <summary>One value of a field as it is written, with the number of members who have it and the choice that it is to become.</summary>
internal sealed record Spelling(string Text, int Count, string Choice);

/// <summary>A field's values have new names. Whatever else holds one of them follows.</summary>
/// <param name="Names">The new name for each old one, changed or not.</param>
/// <param name="WasText">The field has become a choice with this.</param>
internal sealed record ChoicesRenamed(CustomField Field, IReadOnlyDictionary<string, string> Names, bool WasText) : IDomainEvent;

internal static class Spellings
{
    /// <summary>More different values than this are not a choice that is spelt in several ways.</summary>
    public const int MaxCount = 300;

    /// <summary>What differs only in case, umlauts, spaces or full stops gets its commonest spelling.</summary>
    /// <param name="nameOfGender">Null unless the field means the gender.</param>
    public static List<Spelling> Propose(IReadOnlyDictionary<string, int> counts, Func<StatedGender, string>? nameOfGender) =>
    [
        .. from alike in counts.OrderByDescending(each => each.Value).ThenBy(each => each.Key, StringComparer.Ordinal)
               .GroupBy(each => KeyOf(each.Key))
           from each in alike
           let gender = nameOfGender is null ? null : GenderSpellings.Read(each.Key)
           select new Spelling(each.Key, each.Value, gender is { } known ? nameOfGender!(known) : TypedText.Line(alike.First().Key)!),
    ];

    /// <summary>The new name for each value. Names that differ only in case are one choice.</summary>
    /// <param name="values">In the order in which the choices are to stand.</param>
    /// <param name="typed">By value. One that is left out keeps its name.</param>
    public static Result<OrderedDictionary<string, string>> Rename(IReadOnlyList<string> values, IReadOnlyDictionary<string, string?> typed)
    {
        if (typed.Keys.Except(values).FirstOrDefault() is { } unknown)
        {
            return Error.Conflict("unknown_value", Phrase.Of("The field has no value “{0}”, or no longer has it.", unknown));
        }

        OrderedDictionary<string, string> names = [];
        foreach (var value in values)
        {
            if (TypedText.Line(typed.GetValueOrDefault(value, value)) is not { Length: <= Naming.MaxNameLength } name)
            {
                return Error.Invalid("choices", "invalid_choice", Phrase.Of(
                    "Give “{0}” a choice of 1 to {1} characters. No value is dropped.", value, Naming.MaxNameLength));
            }

            names[value] = name;
        }

        // A name that stays as it was decides the case for those that join it.
        var spelt = names.OrderBy(each => each.Key != each.Value).ToLookup(each => each.Value, StringComparer.OrdinalIgnoreCase);
        return new OrderedDictionary<string, string>(names.Select(each => KeyValuePair.Create(each.Key, spelt[each.Value].First().Value)));
    }

    // Signs stay, since A+ is not A-.
    private static string KeyOf(string text) =>
        string.Concat(Folding.SpellOut(text).Where(sign => sign != '.' && !char.IsWhiteSpace(sign)));
}
