using Mila.Membership.Register.Domain;

namespace Mila.Membership.Mailings.Domain;

/// <summary>What <c>{{key}}</c> in a mailing stands for.</summary>
internal sealed record Placeholder(string Key, Phrase Label, Func<MemberData, object?> Read)
{
    public string Written => "{{" + Key + "}}";

    /// <summary>The staff's notes and fields are not among them: members read the result.</summary>
    public static List<Placeholder> All(IEnumerable<CustomField> customFields, string clubName) =>
    [
        new("name", Phrase.Of("Name"), member => member.DisplayName),
        .. MemberField.All.Where(own => !own.StaffOnly).Select(own => new Placeholder(own.Key, own.Label, own.Read)),
        .. customFields.Where(custom => !custom.StaffOnly).Select(custom => new Placeholder(
            custom.Key,
            Phrase.Verbatim(custom.Name),
            member => member.CustomValues.TryGetValue(custom.Id, out var text) ? CustomValue.Typed(text, custom.Type) : null)),
        new("club_name", Phrase.Of("Club"), _ => clubName),
    ];
}
