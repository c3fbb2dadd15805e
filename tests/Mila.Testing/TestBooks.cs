using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Testing;

internal static class TestBooks
{
    public static Task BeginBooksAsync(this TestClub club, string? start = "2025-01-01") => club.SetAsync("books.start", start);

    public static Task<Guid> AddCashBoxAsync(this TestClub club, decimal opening = 0, string? name = null) =>
        club.SendAsync(new SaveAccount(null, new() { Name = name, OpeningBalance = opening }));

    public static async Task<Guid> CategoryAsync(this TestClub club, StandardCategory key) =>
        (await club.SendAsync(new GetBooks())).Categories[key].Id;

    /// <param name="amount">Negative for money that goes out.</param>
    public static async Task<Guid> TypeEntryAsync(
        this TestClub club, Guid account, string date, decimal amount, StandardCategory? category, string? text = null, Guid? person = null)
        => await club.SendAsync(new AddEntry(new()
        {
            AccountId = account,
            Date = DateOnly.ParseExact(date, "O"),
            Amount = amount,
            CategoryId = category is { } key ? await club.CategoryAsync(key) : (Guid?)null,
            Text = text,
            PersonId = person,
        }));

    /// <summary>By date and number.</summary>
    public static async Task<List<Entry>> EntriesAsync(this TestClub club) =>
        [.. (await club.SendAsync(new ListEntries(new(), new(PageSize: Paging.MaxPageSize)))).Items.Select(listed => listed.Entry)];

    /// <summary>A line for each entry, such as <c>2025-07-01 150.00: 120.00 Fees, 30.00 ?</c>.</summary>
    public static async Task<List<string>> JournalAsync(this TestClub club)
    {
        var categories = (await club.SendAsync(new GetBooks())).Categories;
        string NameOf(Guid? id) => categories.Find(id)?.Standard?.ToString() ?? "?";
        string Describe(Entry entry) => string.Join(", ", entry.Parts.OrderBy(part => part.Id)
            .GroupBy(part => (part.Origin, part.CategoryId))
            .OrderByDescending(alike => alike.Key.Origin)
            .Select(alike => $"{Money.ToWire(alike.Sum(part => part.Amount))} {NameOf(alike.Key.CategoryId)}"));
        return (await club.EntriesAsync()).ConvertAll(entry => $"{entry.Date:O} {Money.ToWire(entry.Amount)}: {Describe(entry)}");
    }
}
