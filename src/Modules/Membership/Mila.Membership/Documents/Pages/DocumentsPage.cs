using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Documents.Application;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Documents.Pages;

/// <param name="IsShared">The tick of an upload that was refused.</param>
internal sealed record DocumentsView(DocumentList List, bool IsShared = false, string? Search = null);

/// <summary>The documents of one place, with the form that adds more.</summary>
[AcceptsDocuments]
internal abstract class DocumentsPage : MilaPage
{
    public override Permission Permission => Listing.Permission;

    [BindProperty]
    public bool IsShared { get; set; }

    public DocumentsView Documents { get; private set; } = null!;

    protected abstract ListDocuments Listing { get; }

    public async Task<IActionResult> OnPostAsync()
    {
        await LoadAsync();
        var sent = Request.Form.Files.Select(file => new IncomingFile(file.FileName, file.Length, file.OpenReadStream));
        return await SubmitAsync(
            new AddDocuments(Listing.Kind, Listing.PersonId, [.. sent], IsShared),
            added => Done(Documents.List.Place.ListUrl(), Describe(added)));
    }

    protected override async Task LoadAsync() => Documents ??= new(await AskAsync(Listing), IsShared, Listing.Search);

    private static Phrase Describe(AddedDocuments added)
    {
        var stored = Phrase.Count(added.Ids.Count, "{0} document is uploaded.", "{0} documents are uploaded.");
        var leftOut = Phrase.Count(
            added.AlreadyThere,
            "{0} file was already here and is left as it was.",
            "{0} files were already here and are left as they were.");
        return added.AlreadyThere == 0 ? stored : Phrase.Join(" ", [stored, leftOut]);
    }
}
