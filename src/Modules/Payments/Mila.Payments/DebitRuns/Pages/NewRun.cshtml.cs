using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Banking.Pages;
using Mila.Payments.DebitRuns.Application;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.DebitRuns.Pages;

internal sealed class NewRunModel(ISettings settings, ClubClock clock) : MilaPage
{
    public const int Shown = 200;

    public override Permission Permission => PaymentPermissions.Collect;

    [BindProperty]
    public DebitChoice Input { get; set; } = null!;

    public bool HasAccount => !ClubAccount.In(settings, forDebits: true).Failed;

    public DebitPlan? Plan { get; private set; }

    public LeaveOutForm LeaveOut => field ??= new(Request);

    public void OnGet() => Input = new(TargetCalendar.OnOrAfter(clock.Today.AddDays(TargetCalendar.NoticeDays + 1)));

    /// <param name="sum">In cents, from the button that creates the run; without it the page only previews.</param>
    public async Task<IActionResult> OnPostAsync(long? sum)
    {
        if (sum is null)
        {
            return await SubmitAsync(new PreviewDebitRun(Input, LeaveOut.Omissions), Show);
        }

        if (LeaveOut.HasChanged)
        {
            return Refuse(Error.Conflict("ticks_changed", Phrase.Of("You have changed who is left out. Please check the new sum.")));
        }

        var command = new CreateDebitRun(Input, sum / 100m, LeaveOut.Omissions);
        return await SubmitAsync(command, id => Done($"/debits/{id}", Phrase.Of("The file is ready.")));
    }

    protected override async Task LoadAsync() =>
        Plan ??= await SendAsync(new PreviewDebitRun(Input, LeaveOut.Omissions)) is { Failed: false } plan ? plan.Value : null;

    private IActionResult Show(DebitPlan plan)
    {
        Plan = plan;
        return Page();
    }
}
