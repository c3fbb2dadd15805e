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

    public StoredBackups Stored { get; private set; } = null!;

    public void OnGet() => Keep = BackupSettings.NightsKept(settings);

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(SettingsFromForm((BackupSettings.Keep, Keep)), "/settings/backups", Phrase.Of("The settings are saved."));

    public async Task<IActionResult> OnPostDownloadAsync() => new DownloadResult(await AskAsync(new DownloadBackup()));

    protected override async Task LoadAsync() => Stored = await AskAsync(new ListBackups());
}
