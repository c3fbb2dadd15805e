using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Entries.Pages;

internal sealed class CorrectModel : EntryFormPage
{
    public override Permission Permission => BookPermissions.Write;

    [FromRoute]
    public Guid Id { get; set; }

    public Entry Entry { get; private set; } = null!;

    public override IReadOnlyList<Part> PresentParts => Entry.Parts;

    protected override async Task<IActionResult> SaveAsync()
    {
        var entry = (await AskAsync(new GetEntry(Id))).Entry;
        var parts = (entry.HasOwnAmount ? Input.ReadAmount() : entry.AmountByHand).Then(Input.ReadParts);
        if (parts.Failed)
        {
            return Refuse(parts.Errors);
        }

        var correction = new CorrectEntry(Id, parts.Value, Input.Text) { Amount = entry.HasOwnAmount ? Input.ReadAmount().Value : null };
        return await SubmitAsync(correction, id => Done($"/books/entries/{id}", Phrase.Of("The correction is saved.")));
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Entry = (await AskAsync(new GetEntry(Id))).Entry;
        if (!IsFormPosted)
        {
            Input = EntryForm.Of(Entry, Books.Categories);
            Input.Text = null;
        }
    }
}
