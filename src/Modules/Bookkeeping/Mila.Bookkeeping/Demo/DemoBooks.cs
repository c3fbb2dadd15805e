using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Bookkeeping.Demo;

/// <summary>Books since the start of last year, with this month's expenses left to be categorised.</summary>
internal sealed class DemoBooks(BookkeepingDbContext database, ISender sender, UnitOfWork unitOfWork, ClubClock clock) : IDemoData
{
    // The month (0 for each), the share of the club's yearly fees in percent, and what it is.
    private static readonly (int Month, decimal Percent, string Party, string Text, StandardCategory Category)[] Year =
    [
        (0, -2.4m, "Stadt Beispielstadt", "Hallenmiete", StandardCategory.Rent),
        (0, -1.5m, "Trainingsteam", "Übungsleitungspauschale", StandardCategory.TrainerAllowance),
        (2, -9, "Landessportbund", "Verbandsbeitrag", StandardCategory.Dues),
        (3, -4, "Sportversicherung", "Haftpflicht", StandardCategory.Insurance),
        (4, 12, "Stadt Beispielstadt", "Zuschuss Jugendarbeit", StandardCategory.Grants),
        (5, 6, "Autohaus am Ring", "Bandenwerbung", StandardCategory.Advertising),
        (7, -5, "Getränkehandel", "Sommerfest", StandardCategory.Goods),
        (7, 8, "Festausschuss", "Erlös Sommerfest", StandardCategory.Sales),
    ];

    public int Order => 95;

    private DateOnly Start => new(clock.Today.Year - 1, 1, 1);

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        await sender.Send(new ChangeSettings((BookSettings.Start, $"{Start:O}")), cancellation);
        await unitOfWork.PublishEventsAsync(cancellation);
        var books = (await sender.Send(new GetBooks(), cancellation)).Value;
        var fees = Math.Max(club.MemberCount * 100m, 1000);
        var bank = await OpenAsync(books, AccountKind.Bank, fees / 2, cancellation);
        var box = await OpenAsync(books, AccountKind.Cash, 150, cancellation);
        List<EntryInput> entries = [];
        for (var month = Start; month <= clock.Today; month = month.AddMonths(1))
        {
            var isFiled = month.AddMonths(1) <= clock.Today;
            entries.AddRange(Year.Where(each => each.Month == 0 || each.Month == month.Month).Select(each => new EntryInput
            {
                AccountId = bank,
                Date = month,
                Amount = decimal.Round(fees * each.Percent / 100, 2),
                Party = each.Party,
                Text = each.Text,
                CategoryId = isFiled ? books.Categories[each.Category].Id : (Guid?)null,
            }));
        }

        foreach (var year in books.Calendar.Years)
        {
            entries.AddRange(await FeesAsync(year, books, bank, cancellation));
            entries.AddRange(club.MemberIds.Take(2).Select((donor, index) => new EntryInput
            {
                AccountId = box,
                Date = new(year, 1, 1),
                Amount = 50 + (index * 350),
                Text = "Spende Jugendarbeit",
                CategoryId = books.Categories[StandardCategory.Gifts].Id,
                PersonId = donor,
            }));
        }

        await TypeAsync(entries, books, cancellation);
    }

    private async Task<Guid> OpenAsync(Books books, AccountKind kind, decimal balance, CancellationToken cancellation)
    {
        var present = books.Accounts.FirstOrDefault(account => account.Kind == kind);
        return (await sender.Send(new SaveAccount(present?.Id, new() { Kind = kind, OpeningBalance = balance }), cancellation)).Value;
    }

    // The demo's members have mostly been marked as paid by hand, so no statement brings their fees.
    private async Task<EntryInput[]> FeesAsync(int year, Books books, Guid bank, CancellationToken cancellation)
    {
        var standing = (await sender.Send(new GetYearStanding(year), cancellation)).Value;
        var entry = new EntryInput
        {
            AccountId = bank,
            Date = Dates.Earlier(new(year, 3, 1), clock.Today),
            Amount = standing.FeesInLedgers - standing.FeesInBooks,
            Text = "Beiträge",
            CategoryId = books.Categories[StandardCategory.Fees].Id,
        };
        return entry.Amount == 0 ? [] : [entry];
    }

    // One request for each would check the balances a hundred times.
    private async Task TypeAsync(List<EntryInput> inputs, Books books, CancellationToken cancellation)
    {
        var number = await database.Entries.MaxAsync(entry => (int?)entry.Number, cancellation) ?? 0;
        foreach (var input in inputs.OrderBy(input => input.Date))
        {
            var details = new EntryDetails(
                input.AccountId!.Value, input.Date!.Value, input.Amount!.Value, input.Party.Value, input.Text.Value);
            var filing = books.Categories.Find(input.CategoryId.Value) is { } category ? Filing.Under(category) : Filing.None;
            StatedPart part = new(details.Amount, filing with { PersonId = input.PersonId.Value });
            database.Add(Entry.Type(++number, details, [part], books.Calendar).Value);
        }
    }
}
