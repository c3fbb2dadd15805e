using Microsoft.AspNetCore.Mvc;
using Mila.SharedKernel.Web.Pages;
using Mila.Vereinfacht.Application;
using Mila.Vereinfacht.Domain;

namespace Mila.Vereinfacht.Pages;

internal sealed class VereinfachtSettingsModel : MilaPage
{
    private const string Here = "/settings/vereinfacht";

    public override Permission Permission => VereinfachtPermissions.Manage;

    public SyncState State { get; private set; } = null!;

    [BindProperty]
    public ConnectionForm Input { get; set; } = new(null, null, null, null);

    public Task<IActionResult> OnPostAsync() => SubmitAsync(
        SettingsFromForm(
            (VereinfachtSettings.ApiUrl, Input.ApiUrl),
            (VereinfachtSettings.ApiKey, Input.ApiKey),
            (VereinfachtSettings.ClubId, Input.ClubId),
            (VereinfachtSettings.AppUrl, Input.AppUrl)),
        Here,
        Phrase.Of("The settings are saved."));

    public Task<IActionResult> OnPostTestAsync() =>
        SubmitAsync(new TestConnection(), Here, Phrase.Of("Vereinfacht answers and accepts the key."));

    public Task<IActionResult> OnPostSyncAsync() =>
        SubmitAsync(new QueueAllContacts(), Here, Phrase.Of("Every member is being sent, about 30 a minute. You can leave this page."));

    protected override async Task LoadAsync() => State = await AskAsync(new GetSyncState());

    internal sealed record ConnectionForm(string? ApiUrl, string? ApiKey, string? ClubId, string? AppUrl);
}
