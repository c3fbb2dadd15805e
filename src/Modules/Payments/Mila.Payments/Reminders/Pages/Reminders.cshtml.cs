using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Banking.Pages;
using Mila.Payments.Reminders.Application;
using Mila.Payments.Reminders.Domain;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Reminders.Pages;

internal sealed class RemindersModel(ISettings settings) : MilaPage
{
    public override Permission Permission => PaymentPermissions.Inspect;

    public ReminderLevel Level =>
        ReminderLevel.All.FirstOrDefault(level => $"{level.Number}" == Request.Query["level"]) ?? ReminderLevel.All[0];

    /// <summary>Null until the club has an account.</summary>
    public ReminderPlan? Due { get; private set; }

    public LeaveOutForm LeaveOut => field ??= new(Request);

    public IReadOnlyList<ReminderBatch> Batches { get; private set; } = [];

    public Task<IActionResult> OnGetLettersAsync(Guid batch, bool all) =>
        SubmitAsync(new PrintReminders(batch, all), letters => new DownloadResult(letters));

    public async Task<IActionResult> OnPostAsync() => LeaveOut.IsBrowsing
        ? Page()
        : await ConfirmAsync(
            new(Phrase.Of("Send “{0}” now?", Level.Title), Phrase.Of("Send now")),
            new SendReminders(Level.Number, LeaveOut.Omissions),
            Request.UrlWith(),
            Phrase.Of("“{0}” is on its way.", Level.Title));

    protected override async Task LoadAsync()
    {
        Batches = await AskAsync(new ListReminderBatches());
        Due = ClubAccount.In(settings, forDebits: false).Failed || !Actor.May(PaymentPermissions.Collect)
            ? null
            : await AskAsync(new PreviewReminders(Level.Number, LeaveOut.Omissions));
    }
}
