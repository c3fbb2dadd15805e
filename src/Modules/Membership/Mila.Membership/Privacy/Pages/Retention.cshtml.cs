using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Privacy.Domain;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Privacy.Pages;

internal sealed class RetentionModel(ISettings settings) : MilaPage
{
    public override Permission Permission => PrivacyPermissions.Erase;

    [BindProperty]
    public int? RetentionYears { get; set; }

    [BindProperty]
    public string? FurtherPurposes { get; set; }

    [BindProperty]
    public string? FurtherRecipients { get; set; }

    public Paged<FormerMember> Due { get; private set; } = null!;

    public void OnGet()
    {
        RetentionYears = PrivacySettings.YearsKept(settings);
        FurtherPurposes = settings.Get(PrivacySettings.FurtherPurposes);
        FurtherRecipients = settings.Get(PrivacySettings.FurtherRecipients);
    }

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(
            SettingsFromForm(
                (PrivacySettings.RetentionYears, RetentionYears),
                (PrivacySettings.FurtherPurposes, FurtherPurposes),
                (PrivacySettings.FurtherRecipients, FurtherRecipients)),
            "/settings/retention",
            Phrase.Of("The settings are saved."));

    protected override async Task LoadAsync() => Due = await AskAsync(new ListPastRetention(Request.Paging()));
}
