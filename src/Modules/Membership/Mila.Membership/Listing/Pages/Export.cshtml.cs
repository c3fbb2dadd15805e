using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using Mila.Membership.Listing.Application.Export;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Membership.Listing.Pages;

/// <summary>Sends the list that the address describes, or offers the formats for a selection.</summary>
internal sealed class ExportModel : MilaPage
{
    public static IReadOnlyList<(ExportFormat Format, Phrase Label)> Formats { get; } =
    [
        (ExportFormat.Xlsx, Phrase.Of("Excel workbook (xlsx)")),
        (ExportFormat.Csv, Phrase.Of("Table as text (CSV)")),
        (ExportFormat.Pdf, Phrase.Of("List to print (PDF)")),
        (ExportFormat.Vcf, Phrase.Of("Contacts for the phone (vCard)")),
        (ExportFormat.Json, Phrase.Of("Data for programs (JSON)")),
    ];

    public override Permission Permission => MemberPermissions.Export;

    public MemberSelection Selection { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(string? format, Guid? selection)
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
            WireNames.Parse<ExportFormat>(format ?? "xlsx", "format").Value, parameters, Selection?.MemberIds, ForPeople: true);
        return new DownloadResult(await AskAsync(export));
    }
}
