using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Listing.Application;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Statistics.Application;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Statistics.Pages;

internal sealed class CensusModel(ClubClock clock) : MilaPage
{
    public override Permission Permission => MemberPermissions.ReadAll;

    /// <summary>Associations ask for 1 January.</summary>
    public DateOnly Day => Dates.Parse(Request.Query["day"], null) is { Failed: false } day ? day.Value : new(clock.Today.Year, 1, 1);

    public IReadOnlyList<GroupRecord> Groups { get; private set; } = [];

    public GroupRecord? Group => Groups.FirstOrDefault(group => group.Slug == Request.Query["group"]);

    public Census Census { get; private set; } = null!;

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

    public async Task<IActionResult> OnGetExportAsync(string? format) =>
        new DownloadResult(await AskAsync(new ExportCensus(Day, WireNames.Parse<TableFormat>(format, "format").Value)));

    protected override async Task LoadAsync()
    {
        Groups = await AskAsync(new ListGroups());
        Census = await AskAsync(new GetCensus(Day, Group?.Id));
    }
}
