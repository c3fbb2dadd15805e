using Mila.SharedKernel.Settings;

namespace Mila.Membership.Privacy.Domain;

internal sealed class PrivacySettings : ISettingSource
{
    public const int DefaultYears = 10;
    public const int MaxYears = 100;

    /// <summary>Counted from the end of the year of the exit, as tax law counts.</summary>
    public static Setting<int?> RetentionYears { get; } =
        SettingOf.Number("privacy.retention_years", 0, MaxYears).Labelled(Phrase.Of("Years to keep former members"));

    public IEnumerable<Setting> Settings => [RetentionYears];

    public static int YearsKept(ISettings settings) => settings.Get(RetentionYears) ?? DefaultYears;
}
