using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Bookkeeping.Entries.Pages;

internal sealed class UnfiledModel : BooksPage
{
    private const int GroupsOnPage = 20;

    public Paged<UnfiledGroup> Groups { get; private set; } = null!;

    public Task<IActionResult> OnPostAsync(Guid[] ids, Guid? category) => SubmitAsync(
        new FileEntries(ids, category),
        count => Done(Request.UrlWith(), count == 0
            ? Phrase.Of("These entries have a category already.")
            : Phrase.Count(count, "{0} entry has its category.", "{0} entries have their category.")));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Groups = await AskAsync(new ListUnfiled(Request.Paging() with { PageSize = GroupsOnPage }));
    }
}
