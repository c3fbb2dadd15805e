using MediatR;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Bookkeeping.Entries.Pages;

internal sealed class BooksNavigation(SettingsStore settings, ISender sender) : IMenuSource, IAttentionSource
{
    // From then on last year's statements are in, and the general meeting is near.
    private const int MonthToClose = 2;

    public Permission Permission => BookPermissions.Write;

    public IEnumerable<MenuItem> Items =>
    [
        .. IsOn ? [new MenuItem(MenuArea.Main, 36, Phrase.Of("Books"), "/books", "book-2", BookPermissions.Read)] : Array.Empty<MenuItem>(),
        new(MenuArea.Settings, 27, Phrase.Of("Books"), "/settings/books", "book-2", SettingsPermissions.ManageMoney),
    ];

    // The page that says the database is away has a menu, and no settings.
    private bool IsOn => settings.IsLoaded && settings.Get(BookSettings.Start) is not null;

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation)
    {
        if (!IsOn)
        {
            return [];
        }

        var (calendar, unfiled) = (await sender.Send(new GetBookTasks(), cancellation)).Value;
        var isTimeToClose = calendar.YearToClose is { } year && calendar.Today >= new DateOnly(year + 1, MonthToClose, 1);
        return
        [
            new(
                unfiled,
                Phrase.Count(unfiled, "{0} entry in the books needs a category.", "{0} entries in the books need a category."),
                "/books/unfiled",
                Tone.Info),
            new(
                isTimeToClose ? 1 : 0,
                Phrase.Of("The books of {0} are not closed yet.", $"{calendar.YearToClose}"),
                "/books/year",
                Tone.Info),
        ];
    }
}
