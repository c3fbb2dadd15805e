using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Donations.Application;
using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Entries.Pages;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Bookkeeping.Donations.Pages;

internal sealed class DonationSetupModel(ISettings settings) : BooksPage
{
    public override Permission Permission => SettingsPermissions.ManageMoney;

    [BindProperty]
    public SetupForm Input { get; set; } = new(null, null, null, null, null, null, false, false, null, null);

    public TaxNotice? Notice => Charity.In(settings).Notice;

    public bool HasForm(bool isCollective) => settings.Get(DonationSettings.FormFor(isCollective)).Length > 0;

    public Task<IActionResult> OnGetSampleAsync(bool collective) =>
        SubmitAsync(new GetSampleReceipt(collective), sample => new DownloadResult(sample));

    public Task<IActionResult> OnPostAsync() => SubmitAsync(
        SettingsFromForm(
            (DonationSettings.Purpose, Input.Purpose),
            (DonationSettings.TaxOffice, Input.TaxOffice),
            (DonationSettings.TaxNumber, Input.TaxNumber),
            (DonationSettings.NoticeKind, Input.NoticeKind),
            (DonationSettings.NoticeDate, Input.NoticeDate),
            (DonationSettings.NoticeYears, Input.NoticeYears),
            (DonationSettings.FeesAreDeductible, Input.FeesDeductible),
            (DonationSettings.MachineMade, Input.MachineMade),
            (DonationSettings.SingleForm, Input.SingleForm),
            (DonationSettings.CollectiveForm, Input.CollectiveForm)),
        "/books/donations/settings",
        Phrase.Of("The settings are saved."));

    internal sealed record SetupForm(
        string? Purpose,
        string? TaxOffice,
        string? TaxNumber,
        string? NoticeKind,
        DateOnly? NoticeDate,
        string? NoticeYears,
        bool FeesDeductible,
        bool MachineMade,
        string? SingleForm,
        string? CollectiveForm);
}
