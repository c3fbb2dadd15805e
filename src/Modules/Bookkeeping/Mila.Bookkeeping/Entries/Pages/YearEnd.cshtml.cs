using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Application;

namespace Mila.Bookkeeping.Entries.Pages;

internal sealed class YearEndModel : BooksPage
{
    public YearStanding Standing { get; private set; } = null!;

    public Task<IActionResult> OnPostCloseAsync(int closed) => ConfirmAsync(
        new(Phrase.Of("Close the books of {0}?", $"{closed}"), Phrase.Of("Close the year"), Phrase.Of("Only an admin can open it again."))
        {
            IsDestructive = true,
        },
        new CloseYear(closed),
        $"/books/year?year={closed}",
        Phrase.Of("The books of {0} are closed.", $"{closed}"));

    public Task<IActionResult> OnPostReopenAsync(int closed) => ConfirmAsync(
        new(
            Phrase.Of("Open the books of {0} again?", $"{closed}"),
            Phrase.Of("Open the year again"),
            Phrase.Of("Its entries can then be changed, and a report that was handed out may no longer be true. The history shows this."))
        {
            IsDestructive = true,
        },
        new ReopenYear(closed),
        $"/books/year?year={closed}",
        Phrase.Of("The books of {0} are open again.", $"{closed}"));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Standing = await AskAsync(new GetYearStanding(AskedYear ?? Books.Calendar.FirstOpenDay.Year));
    }
}
