using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Operations.Backups;

public sealed class BackupSettings : ISettingSource
{
    public const int DefaultNights = 14;
    public const int MaxNights = 365;
    public const int ShortestPassphrase = 12;
    public const string PassphraseVariable = "MILA_BACKUP_PASSPHRASE";
    private const string PassphraseKey = "backups.passphrase";
    private const int LongestPassphrase = 1000;

    public static Permission Permission { get; } = Permission.ForAdmins("backups.manage");

    /// <summary>How many nightly backups are kept; with 0, none is made.</summary>
    public static Setting<int?> Keep { get; } =
        SettingOf.Number("backups.keep", 0, MaxNights).Labelled(Phrase.Of("Number of backups to keep"));

    /// <summary>While there is one, every backup is encrypted with it.</summary>
    public static Setting<string> Passphrase { get; } = new(PassphraseKey, "", ParsePassphrase, text => text)
    {
        IsSecret = true,
        Variable = PassphraseVariable,
        Label = Phrase.Of("Passphrase for backups"),
    };

    public IEnumerable<Setting> Settings => [Keep, Passphrase];

    public static int NightsKept(ISettings settings) => settings.Get(Keep) ?? DefaultNights;

    public static bool Encrypts(ISettings settings) => settings.Get(Passphrase).Length > 0;

    public static string FileExtension(ISettings settings) => Encrypts(settings) ? ".zip.gpg" : ".zip";

    private static Result<string> ParsePassphrase(string text) => text.Length switch
    {
        < ShortestPassphrase => Error.Invalid(
            PassphraseKey, "too_short", Phrase.Of("A passphrase needs at least {0} characters.", ShortestPassphrase)),
        > LongestPassphrase => FieldErrors.TooLong(PassphraseKey, LongestPassphrase),
        _ => text,
    };
}
