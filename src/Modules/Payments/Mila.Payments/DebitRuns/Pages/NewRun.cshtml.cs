using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.DebitRuns.Pages;

internal sealed class NewRunModel(ISettings settings, ClubClock clock) : MilaPage
{
    public const int LeftOutShown = 200;

    public override Permission Permission => PaymentPermissions.Collect;

    [BindProperty]
    public DebitChoice Input { get; set; } = null!;

    public bool HasAccount => !ClubAccount.In(settings, forDebits: true).Failed;

    public DebitPlan? Plan { get; private set; }

    public void OnGet() => Input = new(TargetCalendar.OnOrAfter(clock.Today.AddDays(TargetCalendar.NoticeDays + 1)));

    /// <param name="sum">In cents, from the button that creates the run; without it the page only previews.</param>
    public Task<IActionResult> OnPostAsync(long? sum) => sum is null
        ? SubmitAsync(new PreviewDebitRun(Input), Show)
        : SubmitAsync(new CreateDebitRun(Input, sum / 100m), id => Done($"/debits/{id}", Phrase.Of("The file is ready.")));

    protected override async Task LoadAsync() =>
        Plan ??= await SendAsync(new PreviewDebitRun(Input)) is { Failed: false } plan ? plan.Value : null;

    private IActionResult Show(DebitPlan plan)
    {
        Plan = plan;
        return Page();
    }
}
