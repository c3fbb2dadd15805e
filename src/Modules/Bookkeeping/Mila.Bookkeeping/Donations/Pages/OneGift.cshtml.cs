using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Donations.Application;
using Mila.Bookkeeping.Entries.Pages;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Bookkeeping.Donations.Pages;

internal sealed class OneGiftModel : BooksPage
{
    [FromRoute]
    public Guid Id { get; set; }

    public ShownGift Shown { get; private set; } = null!;

    public string Address => $"/books/donations/gifts/{Id}";

    public Task<IActionResult> OnGetSlipAsync() => SubmitAsync(new GetSlip(Id), slip => new DownloadResult(slip));

    public Task<IActionResult> OnPostWaiverAsync(bool isWaiver) =>
        SubmitAsync(new MarkWaiver(Id, isWaiver), Address, Phrase.Of("The donation is saved."));

    public Task<IActionResult> OnPostIssueAsync(bool onPaper) => ConfirmAsync(
        new(Phrase.Of("Issue a receipt for this gift?"), Phrase.Of("Issue the receipt")),
        new IssueReceipt(Id, ByMail: !onPaper),
        receipt => Done($"/books/donations/receipts/{receipt.Id}", Phrase.Of("The donation receipt has been issued.")));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Shown = await AskAsync(new GetGift(Id));
    }
}
