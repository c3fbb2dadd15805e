using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Donations.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Bookkeeping.Donations.Pages;

internal sealed class DonationListModel : DonationYearPage
{
    public YearOfDonations Donations { get; private set; } = null!;

    public Task<IActionResult> OnGetSlipAsync() => SubmitAsync(new GetSlip(), slip => new DownloadResult(slip));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Donations = await AskAsync(new GetDonations(Year, Request.Paging()));
    }
}
