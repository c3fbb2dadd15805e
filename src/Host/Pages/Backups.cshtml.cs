using Microsoft.AspNetCore.Mvc;
using Mila.SharedKernel.Operations.Backups;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Host.Pages;

internal sealed class BackupsModel(ISettings settings) : MilaPage
{
    public override Permission Permission => BackupSettings.Permission;

    [BindProperty]
    public int? Keep { get; set; }

    [BindProperty]
    public string? Passphrase { get; set; }

    [BindProperty]
    public string? PassphraseAgain { get; set; }

    public bool Encrypts => BackupSettings.Encrypts(settings);

    public bool MayChangePassphrase => !settings.IsSetByEnvironment(BackupSettings.Passphrase);

    public StoredBackups Stored { get; private set; } = null!;

    public void OnGet() => Keep = BackupSettings.NightsKept(settings);

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(SettingsFromForm((BackupSettings.Keep, Keep)), "/settings/backups", Phrase.Of("The settings are saved."));

    // A slip of the finger would show only when a backup is needed.
    public async Task<IActionResult> OnPostPassphraseAsync()
    {
        OnGet();
        return Passphrase == PassphraseAgain
            ? await SubmitAsync(
                SettingsFromForm((BackupSettings.Passphrase, Passphrase)), "/settings/backups", Phrase.Of("The settings are saved."))
            : Refuse(Error.Invalid("passphrase_again", "different", Phrase.Of("The two passphrases differ.")));
    }

    public async Task<IActionResult> OnPostDownloadAsync() => new DownloadResult(await AskAsync(new DownloadBackup()));

    protected override async Task LoadAsync() => Stored = await AskAsync(new ListBackups());
}
