using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Reminders.Domain;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Settings;

internal sealed class BankSettingsModel : MilaPage
{
    public override Permission Permission => SettingsPermissions.Manage;

    [BindProperty]
    public AccountForm Input { get; set; } = new(null, null, null, null);

    public Task<IActionResult> OnPostAsync() => SubmitAsync(
        SettingsFromForm(
        [
            (SepaSettings.Iban, Input.Iban),
            (SepaSettings.Bic, Input.Bic),
            (SepaSettings.CreditorId, Input.CreditorId),
            .. ReminderLevel.All.Select(level => (level.OwnText, Input.Texts?.ElementAtOrDefault(level.Number - 1))),
        ]),
        "/settings/bank",
        Phrase.Of("The settings are saved."));

    internal sealed record AccountForm(string? Iban, string? Bic, string? CreditorId, string?[]? Texts);
}
