using Mila.SharedKernel.Settings;

namespace Mila.Membership.Statistics.Domain;

/// <summary>What the club's sports association knows it by.</summary>
internal sealed class AssociationSettings : ISettingSource
{
    public const int MaxNumberLength = 30;

    public static Setting<string> ClubNumber { get; } =
        SettingOf.Line("census.club_number", MaxNumberLength).Labelled(Phrase.Of("The club’s number at the association"));

    public static Setting<string> ContactPerson { get; } =
        SettingOf.Line("census.contact_person", ClubSettings.MaxTextLength).Labelled(Phrase.Of("Contact person for the association"));

    /// <summary>A club with one sport needs no groups.</summary>
    public static Setting<string> DefaultFederation { get; } =
        SettingOf.Line("census.default_federation", MaxNumberLength).Labelled(Phrase.Of("Federation of all other members"));

    public IEnumerable<Setting> Settings => [ClubNumber, ContactPerson, DefaultFederation];
}
