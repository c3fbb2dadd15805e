using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Documents.Application;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Documents.Pages;

internal sealed class EditModel : MilaPage
{
    public override Permission Permission => DocumentPermissions.Manage;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public bool IsShared { get; set; }

    public DocumentSheet Sheet { get; private set; } = null!;

    public async Task<IActionResult> OnPostAsync()
    {
        await LoadAsync();
        return await SubmitAsync(new ChangeDocument(Id, Name, IsShared), Sheet.Place.ListUrl(), Phrase.Of("Saved."));
    }

    public async Task<IActionResult> OnPostDeleteAsync()
    {
        await LoadAsync();
        var question = new Question(
            Phrase.Of("Delete the document “{0}”?", Sheet.File.Name), Phrase.Of("Delete"), Phrase.Of("This cannot be undone."));
        return await ConfirmAsync(
            question with { IsDestructive = true }, new DeleteDocument(Id), Sheet.Place.ListUrl(), Phrase.Of("The document is deleted."));
    }

    protected override async Task LoadAsync()
    {
        Sheet = await AskAsync(new GetDocument(Id));
        if (!IsFormPosted)
        {
            Name = FileNames.StemOf(Sheet.File.Name);
            IsShared = Sheet.Document.IsShared;
        }
    }
}
