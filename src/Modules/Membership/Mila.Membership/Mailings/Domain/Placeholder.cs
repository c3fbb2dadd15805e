using Mila.Membership.Register.Domain;

namespace Mila.Membership.Mailings.Domain;

/// <summary>What <c>{{key}}</c> in a mailing stands for.</summary>
/// <param name="Write">Its text for one or several members.</param>
internal sealed record Placeholder(string Key, Phrase Label, Func<Wording, IReadOnlyList<MemberData>, string> Write)
{
    public string Written => "{{" + Key + "}}";

    public bool IsSalutation { get; private init; }

    /// <summary>The staff's notes and fields are not among them: members read the result.</summary>
    public static List<Placeholder> All(IEnumerable<CustomField> customFields, string clubName) =>
    [
        new("salutation", Phrase.Of("Formal salutation"), (wording, readers) => wording.Formal(readers)) { IsSalutation = true },
        new("salutation_informal", Phrase.Of("Informal salutation"), (wording, readers) => wording.Informal(readers))
        {
            IsSalutation = true,
        },
        OfValue("name", Phrase.Of("Name"), member => member.DisplayName),
        .. MemberField.All.Where(own => !own.StaffOnly).Select(own => OfValue(own.Key, own.Label, own.Read)),
        .. customFields.Where(custom => !custom.StaffOnly).Select(custom => OfValue(
            custom.Key,
            Phrase.Verbatim(custom.Name),
            member => member.CustomValues.TryGetValue(custom.Id, out var text) ? CustomValue.Typed(text, custom.Type) : null)),
        OfValue("club_name", Phrase.Of("Club"), _ => clubName),
    ];

    private static Placeholder OfValue(string key, Phrase label, Func<MemberData, object?> read) =>
        new(key, label, (wording, readers) => wording.List(readers.Select(read)));
}
