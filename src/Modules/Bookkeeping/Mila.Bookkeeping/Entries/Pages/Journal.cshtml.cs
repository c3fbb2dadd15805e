using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Bookkeeping.Entries.Pages;

internal sealed class JournalModel(ISettings settings) : BooksPage
{
    [FromQuery]
    public Guid? Account { get; set; }

    [FromQuery]
    public Guid? Category { get; set; }

    [FromQuery]
    public string? Query { get; set; }

    public bool IsOn => settings.Get(BookSettings.Start) is not null;

    public int? Year => AskedYear;

    public bool IsFiltered => (Year, Account, Category, TypedText.Line(Query)) is not (null, null, null, null);

    public Paged<ListedEntry> Entries { get; private set; } = null!;

    public Task<IActionResult> OnPostAsync(Guid[] ids, Guid? target) => SubmitAsync(
        new FileEntries(ids, target, Replaces: true),
        count => Done(Request.UrlWith(), Phrase.Count(count, "{0} entry has been changed.", "{0} entries have been changed.")));

    protected override async Task LoadAsync()
    {
        if (IsOn)
        {
            await base.LoadAsync();
            Entries = await AskAsync(new ListEntries(new(Year, Account, Category, Query), Request.Paging(), NewestFirst: true));
        }
    }
}
