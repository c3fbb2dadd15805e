using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.MembershipFees.Reports.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Reports.Pages;

internal sealed class CyclesModel : YearPage
{
    private static readonly Phrase CreditPaysAgain = Phrase.Of(
        "A member’s credit pays a reopened fee at once. On the fee’s own page you can suspend it or pay the credit back instead.");

    public CycleFilter Filter { get; private set; } = null!;

    public Paged<CycleRow> Rows { get; private set; } = null!;

    public CycleSums Sums { get; private set; } = null!;

    public IReadOnlyList<FeeType> Types { get; private set; } = [];

    public async Task<IActionResult> OnGetExportAsync(string? format) => new DownloadResult(
        await AskAsync(new ExportCycles(WireNames.Parse<CycleFormat>(format, "format").Value, await ReadFilterAsync(), ForPeople: true)));

    public async Task<IActionResult> OnPostAsync(Guid[] ids, bool everything, ItemStatus mark) => await ConfirmAsync(
        new(
            Phrase.Of("Set the selected cycles to “{0}”?", mark.Label()),
            Phrase.Of("Save"),
            mark == ItemStatus.Unpaid ? CreditPaysAgain : null),
        new SetStatusOfCycles(await ReadFilterAsync(), everything ? null : ids, mark),
        Request.UrlWith(),
        Phrase.Of("Saved."));

    protected override async Task LoadAsync()
    {
        Filter = await ReadFilterAsync();
        (Rows, Sums) = await AskAsync(new ListCycles(Filter, Request.Paging()));
        Types = await AskAsync(new ListFeeTypes());
        await LoadYearsAsync(Filter);
    }

    // What Mila cannot read is left out.
    private async Task<CycleFilter> ReadFilterAsync() => await ReadYearAsync() with
    {
        StartMonth = NumberIn("month", 1, 12),
        FeeTypeId = Guid.TryParse(Request.Query["fee_type"], out var type) ? type : null,
        Status = WireNames.Parse<ItemStatus>(Request.Query["status"]) is { Failed: false } status ? status.Value : null,
    };
}
