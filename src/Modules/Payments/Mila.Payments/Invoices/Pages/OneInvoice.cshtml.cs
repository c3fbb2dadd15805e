using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Invoices.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Invoices.Pages;

internal sealed class OneInvoiceModel : MilaPage
{
    public static Phrase StaysOwed { get; } = Phrase.Of(
        "What was on the invoice stays owed until you suspend or correct it, and can go on a new invoice. Payments stay booked.");

    public override Permission Permission => PaymentPermissions.ReadAll;

    [FromRoute]
    public Guid Id { get; set; }

    public InvoiceDetails Details { get; private set; } = null!;

    public async Task<IActionResult> OnGetFileAsync() => new DownloadResult(await AskAsync(new GetInvoiceFile(Id)));

    public Task<IActionResult> OnPostCancelAsync() => ConfirmAsync(
        new(Phrase.Of("Cancel this invoice by a credit note?"), Phrase.Of("Cancel the invoice"), StaysOwed) { IsDestructive = true },
        new CancelInvoice(Id),
        creditNote => Done($"/invoices/{creditNote}", Phrase.Of("The invoice is cancelled.")));

    protected override async Task LoadAsync() => Details = await AskAsync(new GetInvoice(Id));
}
