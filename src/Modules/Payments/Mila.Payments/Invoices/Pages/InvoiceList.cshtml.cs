using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Invoices.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Invoices.Pages;

internal sealed class InvoiceListModel : MilaPage
{
    public override Permission Permission => PaymentPermissions.ReadAll;

    [FromQuery]
    public string? Number { get; set; }

    [FromQuery]
    public Guid? Batch { get; set; }

    public InvoiceList List { get; private set; } = null!;

    public Task<IActionResult> OnGetLettersAsync(bool all) =>
        SubmitAsync(new PrintInvoices(Batch ?? Guid.Empty, all), letters => new DownloadResult(letters));

    protected override async Task LoadAsync() => List = await AskAsync(new ListInvoices(Request.Paging(), Number, Batch));
}
