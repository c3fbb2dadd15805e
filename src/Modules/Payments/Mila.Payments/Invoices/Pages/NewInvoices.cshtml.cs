using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Banking.Pages;
using Mila.Payments.Invoices.Application;
using Mila.Payments.Invoices.Domain;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Invoices.Pages;

/// <summary>For one payer, for a selection from the member list, or else for all who owe.</summary>
internal sealed class NewInvoicesModel(ISettings settings, ClubClock clock) : MilaPage
{
    public const int Shown = 200;

    public override Permission Permission => PaymentPermissions.Collect;

    [FromQuery(Name = "payer")]
    public string? PayerId { get; set; }

    [FromQuery(Name = "selection")]
    public string? SelectionId { get; set; }

    [BindProperty]
    public InvoiceForm Input { get; set; } = new(null, false);

    public bool HasAccount => !ClubAccount.In(settings, forDebits: false).Failed;

    public (string Url, Phrase Label) Back { get; private set; } = ("/invoices", Phrase.Of("Invoices"));

    public InvoicePlan? Plan { get; private set; }

    public void OnGet() => Input = new(PayerId is null && SelectionId is null ? clock.Today : null, AsLetters: false);

    /// <param name="sum">In cents, from the button that makes the invoices; without it the page only previews.</param>
    public async Task<IActionResult> OnPostAsync(long? sum) => sum is null
        ? await SubmitAsync(new PreviewInvoices(await ChoiceAsync()), Show)
        : await SubmitAsync(new CreateInvoices(await ChoiceAsync(), sum / 100m), Finish);

    protected override async Task LoadAsync() =>
        Plan ??= await SendAsync(new PreviewInvoices(await ChoiceAsync())) is { Failed: false } plan ? plan.Value : null;

    // An id that cannot be read names nobody. Left unbound, it would mean everybody.
    private static Guid IdIn(string text) => Guid.TryParse(text, out var id) ? id : Guid.Empty;

    private async Task<InvoiceChoice> ChoiceAsync() => new(await PeopleAsync(), Input.DueUntil, ByMail: !Input.AsLetters);

    private async Task<IReadOnlyList<Guid>?> PeopleAsync()
    {
        if (SelectionId is not null)
        {
            var selection = await AskAsync(new GetSelection(IdIn(SelectionId)));
            Back = (selection.ListUrl, Phrase.Of("Members"));
            return selection.MemberIds;
        }

        if (PayerId is null)
        {
            return null;
        }

        if (await AskAsync(new GetAddressees([IdIn(PayerId)])) is not [var payer])
        {
            throw new RuleViolationException(MemberErrors.NotFound);
        }

        Back = (payer.PaymentUrl(), Phrase.Verbatim(payer.Name));
        return [payer.Id];
    }

    private IActionResult Show(InvoicePlan plan)
    {
        Plan = plan;
        return Page();
    }

    private IActionResult Finish(IReadOnlyList<Invoice> made) => Done(
        made.Count == 1 ? $"/invoices/{made[0].Id}" : $"/invoices?batch={made[0].BatchId}",
        Phrase.Count(made.Count, "{0} invoice has been made.", "{0} invoices have been made."));

    internal sealed record InvoiceForm(DateOnly? DueUntil, bool AsLetters);
}
