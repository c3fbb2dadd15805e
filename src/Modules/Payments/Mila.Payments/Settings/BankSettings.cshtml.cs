using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Reminders.Domain;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Navigation;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Settings;

internal sealed class BankSettingsModel(ISettings settings, FirstSteps steps) : MilaPage
{
    private const string Address = "/settings/bank";

    public override Permission Permission => SettingsPermissions.ManageMoney;

    [BindProperty]
    public AccountForm Input { get; set; } = new(null, null, null, null, false);

    /// <summary>Once the account is saved, what a new club does next.</summary>
    public FirstStep? Next { get; private set; }

    /// <summary>Why an account that has been saved does not lead on.</summary>
    public Phrase? Missing { get; private set; }

    public bool ShowsCharges => Input.PassOnBankCharges || (Input.Charges ?? []).Any(charge => !string.IsNullOrWhiteSpace(charge));

    // Filled here and not by the fields, which would show an amount as programs write it.
    public void OnGet() => Input = Input with
    {
        Charges = [.. ReminderLevel.All.Select(level => FormValues.Write(settings.Get(level.Charge)))],
        PassOnBankCharges = settings.Get(SepaSettings.PassOnBankCharges),
        NoDebits = settings.Get(SepaSettings.NoDebits),
    };

    public Task<IActionResult> OnPostAsync() => SubmitAsync(
        SettingsFromForm(
        [
            (SepaSettings.Iban, Input.Iban),
            (SepaSettings.Bic, Input.Bic),
            (SepaSettings.CreditorId, Input.CreditorId),
            (SepaSettings.MandateText, Input.MandateText),
            .. ReminderLevel.All.Select(level => (level.Charge, Input.Charges?.ElementAtOrDefault(level.Number - 1))),
            (SepaSettings.PassOnBankCharges, Input.PassOnBankCharges),
            (SepaSettings.NoDebits, Input.NoDebits),
        ]),
        Address,
        Phrase.Of("The settings are saved."));

    protected override async Task LoadAsync()
    {
        var open = (await steps.ListAsync(Cancellation)).Where(step => !step.IsDone).ToList();
        var own = open.Find(step => step.Url == Address);
        Next = IsFormPosted || own is not null ? null : open.FirstOrDefault();
        Missing = settings.Get(SepaSettings.Iban).Length > 0 ? own?.Explanation : null;
    }

    internal sealed record AccountForm(
        string? Iban,
        string? Bic,
        string? CreditorId,
        string?[]? Charges,
        bool PassOnBankCharges,
        string? MandateText = null,
        bool NoDebits = false);
}
