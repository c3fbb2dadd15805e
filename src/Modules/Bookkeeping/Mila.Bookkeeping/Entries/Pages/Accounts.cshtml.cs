using Mila.Bookkeeping.Entries.Application;

namespace Mila.Bookkeeping.Entries.Pages;

internal sealed class AccountsModel : BooksPage
{
    public IReadOnlyList<AccountStanding> Standings { get; private set; } = [];

    public int PossibleRepeats { get; private set; }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Standings = await AskAsync(new ListAccounts());
        PossibleRepeats = await AskAsync(new CountPossibleRepeats(Books.Calendar.Start, DateOnly.MaxValue));
    }
}
