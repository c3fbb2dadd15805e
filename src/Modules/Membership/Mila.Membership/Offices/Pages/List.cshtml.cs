using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Offices.Application;
using Mila.Membership.Offices.Domain;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Offices.Pages;

internal sealed class ListModel(ClubClock clock) : MilaPage
{
    public override Permission Permission => OfficePermissions.ReadAll;

    public bool ShowsAllTimes => Request.Query["show"] == "all";

    public DateOnly Day => ChosenDay is { Failed: false } day ? day.Value : clock.Today;

    public string? Title => TypedText.Line(Request.Query["title"]);

    public IReadOnlyList<string> Titles { get; private set; } = [];

    public Paged<HeldOffice> Offices { get; private set; } = null!;

    private Result<DateOnly> ChosenDay => TypedText.Line(Request.Query["day"]) is { } typed ? Dates.Parse(typed, "day") : clock.Today;

    public IActionResult OnGet() => ChosenDay.Failed ? Refuse(ChosenDay.Errors) : Page();

    public async Task<IActionResult> OnGetExportAsync(string? format) => new DownloadResult(
        await AskAsync(new ExportOffices(ListOn(ChosenDay.Value), WireNames.Parse<TableFormat>(format, "format").Value)));

    protected override async Task LoadAsync()
    {
        Titles = await AskAsync(new ListOfficeTitles());
        var all = await AskAsync(ListOn(Day));
        var paging = Request.Paging().Within(all.Count);
        Offices = new([.. all.Skip(paging.Offset).Take(paging.PageSize)], paging, all.Count);
    }

    private ListOffices ListOn(DateOnly day) => new(ShowsAllTimes ? null : day, Title);
}
