using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Donations.Application;
using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Donations.Pages;

internal sealed class NewReceiptsModel : DonationYearPage
{
    public const int Shown = 200;

    public override Permission Permission => BookPermissions.Write;

    [BindProperty]
    public ReceiptsForm Input { get; set; } = new(null, false);

    public ReceiptPlan Plan { get; private set; } = null!;

    private Result<decimal> Minimum => string.IsNullOrWhiteSpace(Input.Minimum) ? 0m : Money.Parse(Input.Minimum, "minimum");

    private ReceiptChoice Choice => new(Year, Minimum.Failed ? 0 : Minimum.Value, ByMail: !Input.OnPaper);

    /// <param name="sum">In cents, from the button that issues the receipts; without it the page only previews.</param>
    public async Task<IActionResult> OnPostAsync(long? sum)
    {
        await base.LoadAsync();
        if (Minimum.Failed)
        {
            return Refuse(Minimum.Errors);
        }

        if (sum is null)
        {
            return Page();
        }

        return await SubmitAsync(new IssueYearReceipts(Choice, sum / 100m), issued => Done(
            $"/books/donations/receipts?batch={issued[0].BatchId}",
            Phrase.Count(issued.Count, "{0} donation receipt has been issued.", "{0} donation receipts have been issued.")));
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Plan = await AskAsync(new PreviewYearReceipts(Choice));
    }

    internal sealed record ReceiptsForm(string? Minimum, bool OnPaper);
}
