using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Operations.Backups;

public sealed class BackupSettings : ISettingSource
{
    public const int DefaultNights = 14;
    public const int MaxNights = 365;

    public static Permission Permission { get; } = Permission.ForAdmins("backups.manage");

    /// <summary>How many nightly backups are kept; with 0, none is made.</summary>
    public static Setting<int?> Keep { get; } =
        SettingOf.Number("backups.keep", 0, MaxNights).Labelled(Phrase.Of("Number of backups to keep"));

    public IEnumerable<Setting> Settings => [Keep];

    public static int NightsKept(ISettings settings) => settings.Get(Keep) ?? DefaultNights;
}
