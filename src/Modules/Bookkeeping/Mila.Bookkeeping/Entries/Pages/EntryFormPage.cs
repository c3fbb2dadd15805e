using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Entries.Pages;

/// <summary>A page whose main form states an entry's parts.</summary>
internal abstract class EntryFormPage : BooksPage
{
    [BindProperty]
    public EntryForm Input { get; set; } = new();

    /// <summary>The entry's parts today, which may name a department that is gone.</summary>
    public virtual IReadOnlyList<Part> PresentParts => [];

    public Task<IActionResult> OnPostAsync(bool addPart)
    {
        Actor.Demand(BookPermissions.Write);
        if (!addPart)
        {
            return SaveAsync();
        }

        Input.Parts.Add(new());
        return Task.FromResult<IActionResult>(Page());
    }

    protected abstract Task<IActionResult> SaveAsync();
}
