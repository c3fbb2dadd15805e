using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Donations.Application;
using Mila.Bookkeeping.Entries.Pages;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Bookkeeping.Donations.Pages;

internal sealed class OneReceiptModel : BooksPage
{
    public static Phrase TakeBack { get; } = Phrase.Of(
        "Take the original back from the donor, and keep it. The number and the copy stay, and the gifts can get a new receipt.");

    [FromRoute]
    public Guid Id { get; set; }

    public ShownReceipt Shown { get; private set; } = null!;

    public async Task<IActionResult> OnGetFileAsync() => new DownloadResult(await AskAsync(new GetReceiptFile(Id)));

    public Task<IActionResult> OnPostCancelAsync() => ConfirmAsync(
        new(Phrase.Of("Cancel this donation receipt?"), Phrase.Of("Cancel the receipt"), TakeBack) { IsDestructive = true },
        new CancelReceipt(Id),
        $"/books/donations/receipts/{Id}",
        Phrase.Of("The donation receipt is cancelled."));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Shown = await AskAsync(new GetReceipt(Id));
    }
}
