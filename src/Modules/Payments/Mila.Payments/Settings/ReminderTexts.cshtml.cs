using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Reminders.Domain;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Settings;

internal sealed class ReminderTextsModel : MilaPage
{
    public override Permission Permission => SettingsPermissions.ManageMoney;

    public Task<IActionResult> OnPostAsync() => SubmitAsync(
        SettingsFromForm([.. ReminderLevel.All.Select(level => (level.OwnText, TextOf(level)))]),
        "/settings/reminders",
        Phrase.Of("The settings are saved."));

    // Not bound as a list: a text that the environment sets is not posted, and the gap would lose those after it.
    public string? TextOf(ReminderLevel level) => IsFormPosted ? Request.Form[$"text_{level.Number}"].ToString() : null;
}
