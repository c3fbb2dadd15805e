using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Donations.Application;
using Mila.Bookkeeping.Entries.Pages;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Bookkeeping.Donations.Pages;

internal sealed class ReceiptsModel : BooksPage
{
    [FromQuery]
    public Guid? Batch { get; set; }

    public ReceiptList List { get; private set; } = null!;

    public Task<IActionResult> OnGetPrintAsync(bool all) =>
        SubmitAsync(new PrintReceipts(Batch ?? Guid.Empty, all), bundle => new DownloadResult(bundle));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        List = await AskAsync(new ListReceipts(Request.Paging(), Batch));
    }
}
