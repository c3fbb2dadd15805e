using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Listing.Application;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Statistics.Application;
using Mila.Membership.Statistics.Domain;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Statistics.Pages;

internal sealed class CensusModel(ClubClock clock) : MilaPage
{
    public override Permission Permission => MemberPermissions.ReadMany;

    public DateOnly Day => ChosenDay is { Failed: false } day ? day.Value : CensusDay.Proposed(clock.Today);

    public IReadOnlyList<GroupRecord> Groups { get; private set; } = [];

    public GroupRecord? Group => Groups.FirstOrDefault(group => group.Slug == Request.Query["group"]);

    public Census Census { get; private set; } = null!;

    private Result<DateOnly> ChosenDay => CensusDay.Read(Request.Query["day"], clock.Today);

    /// <summary>The list behind a figure; a null year or gender does not narrow it.</summary>
    public string ListUrl(int? year = null, string? gender = null) => ListView.UrlOf(
        new (string Name, string? Value)[]
        {
            ("member_on", FormValues.Write(Day)),
            ("group", Group?.Slug),
            ($"{Census.BirthField?.Key}_from", year is null ? null : $"{year:0000}-01-01"),
            ($"{Census.BirthField?.Key}_to", year is null ? null : $"{year:0000}-12-31"),
            ($"{Census.GenderField?.Key}_is", gender),
        }.Where(parameter => parameter.Value is not null).Select(parameter => KeyValuePair.Create(parameter.Name, parameter.Value!)));

    public async Task<IActionResult> OnGetAsync(string? format)
    {
        if (ChosenDay.Failed)
        {
            return Refuse(ChosenDay.Errors);
        }

        return format is null ? Page() : await OnGetExportAsync(format);
    }

    public async Task<IActionResult> OnGetExportAsync(string? format) =>
        new DownloadResult(await AskAsync(new ExportCensus(ChosenDay.Value, WireNames.Parse<TableFormat>(format, "format").Value)));

    protected override async Task LoadAsync()
    {
        Groups = await AskAsync(new ListGroups());
        Census = await AskAsync(new GetCensus(Day, Group?.Id));
    }
}
