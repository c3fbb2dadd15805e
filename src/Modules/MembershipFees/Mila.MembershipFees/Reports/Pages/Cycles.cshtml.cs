using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.MembershipFees.Reports.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Reports.Pages;

internal sealed class CyclesModel(ClubClock clock) : MilaPage
{
    private static readonly Phrase CreditPaysAgain = Phrase.Of(
        "A member’s credit pays a reopened fee at once. On the fee’s own page you can suspend it or pay the credit back instead.");

    public override Permission Permission => FeePermissions.ReadAll;

    public Paged<CycleRow> Rows { get; private set; } = null!;

    public CycleSums Sums { get; private set; } = null!;

    public IReadOnlyList<int> Years { get; private set; } = [];

    public IReadOnlyList<FeeType> Types { get; private set; } = [];

    /// <summary>This year unless another, or <c>all</c>, is asked for. What Mila cannot read is left out.</summary>
    public CycleFilter Filter =>
        new(
            Request.Query["year"] == "all" ? null : NumberIn("year", 1900, 2200) ?? clock.Today.Year,
        NumberIn("month", 1, 12),
            Guid.TryParse(Request.Query["fee_type"], out var type) ? type : null,
            WireNames.Parse<ItemStatus>(Request.Query["status"]) is { Failed: false } status ? status.Value : null);

    public async Task<IActionResult> OnGetExportAsync(string? format) =>
        new DownloadResult(await AskAsync(new ExportCycles(WireNames.Parse<CycleFormat>(format, "format").Value, Filter, ForPeople: true)));

    public Task<IActionResult> OnPostAsync(Guid[] ids, bool everything, ItemStatus mark) => ConfirmAsync(
        new(
            Phrase.Of("Set the selected cycles to “{0}”?", mark.Label()),
            Phrase.Of("Save"),
            mark == ItemStatus.Unpaid ? CreditPaysAgain : null),
        new SetStatusOfCycles(Filter, everything ? null : ids, mark),
        Request.UrlWith(),
        Phrase.Of("Saved."));

    protected override async Task LoadAsync()
    {
        (Rows, Sums) = await AskAsync(new ListCycles(Filter, Request.Paging()));
        (Years, Types) = (await AskAsync(new ListBilledYears()), await AskAsync(new ListFeeTypes()));
    }

    private int? NumberIn(string parameter, int min, int max) =>
        int.TryParse(Request.Query[parameter], out var number) && number >= min && number <= max ? number : null;
}
