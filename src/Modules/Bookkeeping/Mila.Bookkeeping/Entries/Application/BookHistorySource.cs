using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Privacy;

namespace Mila.Bookkeeping.Entries.Application;

internal sealed class BookHistorySource(BookkeepingDbContext database) : IHistorySource
{
    private Categories? _categories;
    private Dictionary<Guid, Account> _accounts = [];

    public static HistoryTopic Topic { get; } = new("books", Phrase.Of("Books"), 35) { IsAboutMoney = true };

    public IEnumerable<HistoryTopic> Topics => [Topic];

    public async ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => domainEvent switch
    {
        EntryChanged changed => await DescribeAsync(changed, cancellation),
        EntriesTakenIn taken => new(Topic, null, Phrase.Count(
            taken.Count, "{0} entry taken into the books", "{0} entries taken into the books")),
        VoucherChanged voucher => Describe(voucher),
        YearChanged { IsClosed: true } year => new(Topic, null, Phrase.Of("Books of {0} closed", $"{year.Year}")),
        YearChanged year => new(Topic, null, Phrase.Of("Books of {0} opened again", $"{year.Year}")),
        AccountChanged account => Describe(account),
        CategoryChanged category => Describe(category),
        _ => null,
    };

    private static HistoryEntry Describe(VoucherChanged voucher) => voucher.IsAdded
        ? new(Topic, voucher.EntryId, Phrase.Of("Voucher added to entry no. {0}", $"{voucher.Number}"), Named(null, voucher.FileName))
        : new(Topic, voucher.EntryId, Phrase.Of("Voucher removed from entry no. {0}", $"{voucher.Number}"), Named(voucher.FileName, null));

    private static HistoryEntry Describe(AccountChanged changed)
    {
        var (before, after) = (changed.Before, changed.After);
        var what = (before, after) switch
        {
            (null, _) => Phrase.Of("Account “{0}” added", changed.Account.Name),
            (_, null) => Phrase.Of("Account “{0}” deleted", changed.Account.Name),
            _ => Phrase.Of("Account “{0}” changed", changed.Account.Name),
        };
        return new(
            Topic,
            null,
            what,
            Named(before?.Name, after?.Name),
            new(Phrase.Of("IBAN"), before?.Iban, after?.Iban),
            new(Phrase.Of("Opening balance"), before?.OpeningBalance, after?.OpeningBalance),
            new(Phrase.Of("Account number"), before?.Number, after?.Number));
    }

    private static HistoryEntry Describe(CategoryChanged changed)
    {
        var (before, after) = (changed.Before, changed.After);
        var what = (before, after) switch
        {
            (null, _) => Phrase.Of("Category “{0}” added", changed.Category.Name),
            (_, null) => Phrase.Of("Category “{0}” deleted", changed.Category.Name),
            _ => Phrase.Of("Category “{0}” changed", changed.Category.Name),
        };
        return new(
            Topic,
            null,
            what,
            Named(before?.Name, after?.Name),
            new(Phrase.Of("Account number"), before?.Number, after?.Number),
            new(Phrase.Of("Sphere"), before?.Sphere.Label(), after?.Sphere.Label()),
            new(Phrase.Of("Hidden"), before?.IsArchived ?? false, after?.IsArchived ?? false));
    }

    private static Change Named(string? before, string? after) => new(Phrase.Of("Name"), before, after);

    private static Phrase WordsOf(EntryStep step, string number) => step switch
    {
        EntryStep.Typed => Phrase.Of("Entry no. {0} typed", number),
        EntryStep.Followed => Phrase.Of("Entry no. {0} follows a booking or a statement", number),
        EntryStep.Corrected => Phrase.Of("Entry no. {0} corrected by a new entry", number),
        EntryStep.Checked => Phrase.Of("Entry no. {0} ticked as checked", number),
        EntryStep.Unchecked => Phrase.Of("Tick removed from entry no. {0}", number),
        _ => Phrase.Of("Entry no. {0} changed", number),
    };

    private static Guid[] PeopleOf(EntryState? state) => [.. (state?.Parts ?? []).Select(part => part.Filing.PersonId).OfType<Guid>()];

    // Whom a part is about shows by the line standing in their history too.
    private async Task<HistoryEntry> DescribeAsync(EntryChanged changed, CancellationToken cancellation)
    {
        var (before, after) = (changed.Before, changed.After);
        await LoadNamesAsync([before ?? after, after], cancellation);
        Guid[] people = changed.Step is EntryStep.Checked or EntryStep.Unchecked ? [] : [.. PeopleOf(before).Union(PeopleOf(after))];
        var isOtherPerson = before is not null && !PeopleOf(before).ToHashSet().SetEquals(PeopleOf(after));
        var line = HistoryEntry.AboutEach(
            Topic,
            [changed.EntryId, .. people],
            isOtherPerson
                ? Phrase.Of("Entry no. {0} changed, also whom it names", $"{changed.Number}")
                : WordsOf(changed.Step, $"{changed.Number}"),
            new(Phrase.Of("Date"), before?.Date, after.Date),
            new(Phrase.Of("Counts for"), OtherYearOf(before), OtherYearOf(after)),
            new(Phrase.Of("Account"), before is null ? null : _accounts[before.AccountId].Name, _accounts[after.AccountId].Name),
            new(Phrase.Of("Amount"), before?.Amount, after.Amount),
            new(Phrase.Of("From or to"), before?.Party, after.Party),
            new(Phrase.Of("Text"), before?.Text, after.Text),
            new(Phrase.Of("Category"), PartsOf(before), PartsOf(after)));
        var party = people.Length == 1 ? after.Party : null;
        return line with { Mentions = [.. people.Select(id => new Mention(id, party ?? ""))] };

        static string? OtherYearOf(EntryState? state) => state is not null && state.Year != state.Date.Year ? $"{state.Year}" : null;
    }

    private Phrase? PartsOf(EntryState? state)
    {
        Phrase Describe(FiledAmount part)
        {
            var (category, filing) = (_categories!.Find(part.Filing.CategoryId), part.Filing);
            Phrase?[] words =
            [
                Phrase.Of("{0:C} {1}", part.Amount, _categories.NameOf(filing.CategoryId)),
                filing.Sphere != category?.Sphere ? filing.Sphere?.Label() : null,
                filing.Department is { } department ? Phrase.Verbatim(department.Name) : null,
            ];
            return Phrase.Join(", ", words.OfType<Phrase>());
        }

        return state is { Parts.Count: > 0 } ? Phrase.Join("; ", state.Parts.Select(Describe)) : null;
    }

    private async Task LoadNamesAsync(EntryState[] states, CancellationToken cancellation)
    {
        var categoryIds = states.SelectMany(state => state.Parts).Select(part => part.Filing.CategoryId).OfType<Guid>();
        var knowsAccounts = states.All(state => _accounts.ContainsKey(state.AccountId));
        if (_categories is null || !knowsAccounts || categoryIds.Any(id => _categories.Find(id) is null))
        {
            _categories = new(await database.Categories.AsNoTracking().ToListAsync(cancellation));
            _accounts = await database.Accounts.AsNoTracking().ToDictionaryAsync(account => account.Id, cancellation);
        }
    }
}
