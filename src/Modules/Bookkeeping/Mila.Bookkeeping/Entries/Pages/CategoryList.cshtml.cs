using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.Bookkeeping.Entries.Pages;

/// <summary>The list, and beside it the form for a new category or for the one in the address.</summary>
internal sealed class CategoryListModel(Translator translator) : BooksPage
{
    private const string Address = "/books/categories";

    public override Permission Permission => BookPermissions.Write;

    [FromQuery(Name = "edit")]
    public Guid? EditedId { get; set; }

    [BindProperty]
    public CategoryForm Input { get; set; } = new(CategoryKind.Expense, null, "63000", (int)Sphere.Ideal, false);

    public Category? Edited { get; private set; }

    public Task<IActionResult> OnPostAsync() => SubmitAsync(
        new SaveCategory(EditedId, new(Input.Name, Input.Number, (Sphere)Input.Sphere, Input.IsArchived), Input.Kind),
        Address,
        Phrase.Of("The category is saved."));

    public Task<IActionResult> OnPostDeleteAsync() =>
        SubmitAsync(new DeleteCategory(EditedId ?? Guid.Empty), Address, Phrase.Of("The category is deleted."));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Edited = EditedId is null ? null : Books.Categories.Find(EditedId) ?? throw new RuleViolationException(Category.NotFound);
        if (!IsFormPosted && Edited is not null)
        {
            Input = new(Edited.Kind, translator[Edited.Name], Edited.Number, (int)Edited.Sphere, Edited.IsArchived);
        }
    }

    internal sealed record CategoryForm(CategoryKind Kind, string? Name, string? Number, int Sphere, bool IsArchived);
}
