using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Statistics.Application;
using Mila.Membership.Statistics.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Statistics.Pages;

internal sealed class ReportModel(ClubClock clock) : MilaPage
{
    public override Permission Permission => CensusPermissions.Report;

    [BindProperty]
    public string? ClubNumber { get; set; }

    [BindProperty]
    public string? ContactPerson { get; set; }

    [BindProperty]
    public string? DefaultFederation { get; set; }

    public DateOnly Day => ChosenDay is { Failed: false } day ? day.Value : CensusDay.Proposed(clock.Today);

    public string Address => $"/statistics/census/report?day={Day:O}";

    public AssociationReport Report { get; private set; } = null!;

    public IReadOnlyList<FederationOfGroup> Groups { get; private set; } = [];

    private Result<DateOnly> ChosenDay => CensusDay.Read(Request.Query["day"], clock.Today);

    public string? NumberShownFor(FederationOfGroup group) =>
        IsFormPosted ? Request.Form[FederationOfGroup.FieldOf(group.GroupId)].ToString() : group.Number;

    public IActionResult OnGet() => ChosenDay.Failed ? Refuse(ChosenDay.Errors) : Page();

    public Task<IActionResult> OnGetFileAsync() =>
        SubmitAsync(new ExportAssociationReport(ChosenDay.Value), exported => new DownloadResult(exported.File));

    public async Task<IActionResult> OnPostAsync()
    {
        var typed = (await AskAsync(new ListFederations()))
            .Where(group => Request.Form.ContainsKey(FederationOfGroup.FieldOf(group.GroupId)))
            .ToDictionary(group => group.GroupId, NumberShownFor);
        var command = new SaveAssociationNumbers(ClubNumber, ContactPerson, typed, DefaultFederation);
        return await SubmitAsync(command, Address, Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync()
    {
        Report = await AskAsync(new GetAssociationReport(Day));
        Groups = await AskAsync(new ListFederations());
    }
}
