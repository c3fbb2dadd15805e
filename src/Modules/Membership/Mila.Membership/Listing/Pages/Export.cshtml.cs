using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using Mila.Membership.Listing.Application.Export;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Membership.Listing.Pages;

/// <summary>Sends the list that the address describes, or offers the formats for a selection.</summary>
internal sealed class ExportModel : MilaPage
{
    public override Permission Permission => MemberPermissions.Export;

    public MemberSelection Selection { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(string? format, Guid? selection, bool everything)
    {
        var parameters = Request.Parameters();
        if (selection is { } id)
        {
            Selection = await AskAsync(new GetSelection(id));
            parameters = QueryHelpers
                .ParseQuery(Selection.ListUrl["/members".Length..])
                .ToDictionary(each => each.Key, each => each.Value.ToString());
            if (format is null)
            {
                return Page();
            }
        }

        var export = new ExportMembers(
            WireNames.Parse<ExportFormat>(format ?? "xlsx", "format").Value, parameters, Selection?.MemberIds, ForPeople: true)
        {
            AsShown = !everything,
        };
        return new DownloadResult(await AskAsync(export));
    }
}
