using Mila.SharedKernel.Settings;

namespace Mila.Membership.Meetings.Domain;

internal sealed class MeetingSettings : ISettingSource
{
    /// <summary>The first meeting turns it on, and deleting the last turns it off.</summary>
    public static Setting<bool> InMenu { get; } = SettingOf.Flag("meetings.in_menu", false).Labelled(Phrase.Of("Meetings in the menu"));

    public IEnumerable<Setting> Settings => [InMenu];
}
