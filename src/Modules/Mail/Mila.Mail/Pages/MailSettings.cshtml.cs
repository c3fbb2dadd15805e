using Microsoft.AspNetCore.Mvc;
using Mila.Mail.Application.Delivery;
using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Mail.Pages;

internal sealed class MailSettingsModel(ISettings settings, IMailQueue queue) : MilaPage
{
    private const string Address = "/settings/mail";

    public override Permission Permission => SettingsPermissions.Manage;

    [BindProperty]
    public ServerForm Input { get; set; } = new();

    public string? TestAddress { get; private set; }

    public DeliveryFailure? TestFailure { get; private set; }

    public bool IsTestSent { get; private set; }

    public bool HasServer => queue.CanDeliver;

    public bool SendsAsSomeoneElse =>
        Username.Contains('@') && !Username.Equals(settings.Get(MailSettings.FromEmail), StringComparison.OrdinalIgnoreCase);

    private string Username => settings.Get(MailSettings.Username);

    // The test is no named handler, since only the main form comes back with what was typed.
    public Task<IActionResult> OnPostAsync(bool test, string? address) =>
        test ? TestAsync(address) : SubmitAsync(TypedValues(), Address, Phrase.Of("The settings are saved."));

    private async Task<IActionResult> TestAsync(string? address)
    {
        TestAddress = address ?? "";
        var answer = await SubmitAsync(new SendTestMail(address) { Typed = TypedValues().Values }, failure =>
        {
            (TestFailure, IsTestSent) = (failure, failure is null);
            return Page();
        });

        // The status of a refusal would make the script replace the whole form, and with it a typed password.
        return Request.Headers.ContainsKey("HX-Request") ? Page() : answer;
    }

    private ChangeSettings TypedValues() => SettingsFromForm(
        (MailSettings.Host, Input.Host),
        (MailSettings.Port, Input.Port),
        (MailSettings.Security, Input.Security),
        (MailSettings.VerifyPeer, Input.VerifyPeer),
        (MailSettings.Username, Input.Username),
        (MailSettings.Password, Input.Password),
        (MailSettings.FromName, Input.FromName),
        (MailSettings.FromEmail, Input.FromEmail),
        (MailSettings.PerMinute, Input.PerMinute));

    internal sealed class ServerForm
    {
        public string? Host { get; set; }

        public string? Port { get; set; }

        public string? Security { get; set; }

        public bool VerifyPeer { get; set; }

        public string? Username { get; set; }

        public string? Password { get; set; }

        public string? FromName { get; set; }

        public string? FromEmail { get; set; }

        public string? PerMinute { get; set; }
    }
}
