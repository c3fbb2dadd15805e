using Microsoft.AspNetCore.Mvc;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.TagHelpers;

namespace Mila.Host.Pages;

internal sealed class SettingsModel(ISettings settings) : MilaPage
{
    public override Permission Permission => SettingsPermissions.Manage;

    [BindProperty]
    public Club Input { get; set; } = null!;

    public IEnumerable<Choice> TimeZones => TimeZoneInfo.GetSystemTimeZones(skipSorting: true).Append(settings.Get(ClubSettings.TimeZone))
        .Select(zone => zone.Id).Distinct().Order().Select(id => new Choice(id, id.Replace('_', ' ')));

    public void OnGet() => Input = new(
        settings.Get(ClubSettings.Name),
        settings.Get(ClubSettings.Street),
        settings.Get(ClubSettings.PostalCode),
        settings.Get(ClubSettings.City),
        settings.Get(ClubSettings.Country),
        settings.Get(ClubSettings.TimeZone).Id);

    public Task<IActionResult> OnPostAsync() => SubmitAsync(
        new ChangeSettings(
            (ClubSettings.Name, Input.Name),
            (ClubSettings.Street, Input.Street),
            (ClubSettings.PostalCode, Input.PostalCode),
            (ClubSettings.City, Input.City),
            (ClubSettings.Country, Input.Country),
            (ClubSettings.TimeZone, Input.TimeZone)),
        "/settings",
        Phrase.Of("The settings are saved."));

    internal sealed record Club(string? Name, string? Street, string? PostalCode, string? City, string? Country, string? TimeZone);
}
