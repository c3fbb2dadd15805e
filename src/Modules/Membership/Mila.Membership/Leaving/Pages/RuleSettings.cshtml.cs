using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Leaving.Domain;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Leaving.Pages;

internal sealed class RuleSettingsModel : MilaPage
{
    public override Permission Permission => SettingsPermissions.Manage;

    [BindProperty]
    public string? NoticeTo { get; set; }

    [BindProperty]
    public string? NoticeLength { get; set; }

    [BindProperty]
    public string? NoticeUnit { get; set; }

    public Task<IActionResult> OnPostAsync() => SubmitAsync(
        SettingsFromForm((NoticeSettings.Target, NoticeTo), (NoticeSettings.Length, NoticeLength), (NoticeSettings.Unit, NoticeUnit)),
        Request.Path,
        Phrase.Of("Saved."));
}
