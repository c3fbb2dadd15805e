using Mila.SharedKernel.Settings;

namespace Mila.Membership.Privacy.Domain;

internal sealed class PrivacySettings : ISettingSource
{
    public const int DefaultYears = 10;
    public const int MaxYears = 100;

    /// <summary>Counted from the end of the year of the exit, as tax law counts.</summary>
    public static Setting<int?> RetentionYears { get; } =
        SettingOf.Number("privacy.retention_years", 0, MaxYears).Labelled(Phrase.Of("Years to keep former members"));

    /// <summary>Beside those that Mila knows of, for a person's letter.</summary>
    public static Setting<string> FurtherPurposes { get; } =
        SettingOf.Line("privacy.further_purposes", 1000).Labelled(Phrase.Of("Further purposes"));

    public static Setting<string> FurtherRecipients { get; } =
        SettingOf.Line("privacy.further_recipients", 1000).Labelled(Phrase.Of("Further recipients"));

    public IEnumerable<Setting> Settings => [RetentionYears, FurtherPurposes, FurtherRecipients];

    public static int YearsKept(ISettings settings) => settings.Get(RetentionYears) ?? DefaultYears;
}
