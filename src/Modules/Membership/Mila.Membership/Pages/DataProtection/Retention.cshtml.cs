using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Application.PersonalData;
using Mila.Membership.Domain;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Pages.DataProtection;

internal sealed class RetentionModel(ISettings settings) : MilaPage
{
    public override Permission Permission => Privacy.Erase;

    [BindProperty]
    public int? RetentionYears { get; set; }

    public Paged<FormerMember> Due { get; private set; } = null!;

    public void OnGet() => RetentionYears = settings.Get(Privacy.RetentionYears) ?? Privacy.DefaultYears;

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(
            SettingsFromForm((Privacy.RetentionYears, RetentionYears)), "/settings/retention", Phrase.Of("The settings are saved."));

    protected override async Task LoadAsync() => Due = await AskAsync(new ListPastRetention(Request.Paging()));
}
