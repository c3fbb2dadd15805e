using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>What every page of the books shows or offers. It is refused while the books are off.</summary>
internal sealed record GetBooks : IQuery<Books>
{
    public Permission Permission => BookPermissions.Read;
}

/// <param name="Unfiled">How many entries need a category.</param>
internal sealed record Books(
    BookCalendar Calendar, IReadOnlyList<Account> Accounts, Categories Categories, IReadOnlyList<GroupName> Departments, int Unfiled)
{
    public Account AccountOf(Guid id) => Accounts.Single(account => account.Id == id);
}

internal sealed record GetEntry(Guid Id) : IQuery<ShownEntry>
{
    public Permission Permission => BookPermissions.Read;
}

/// <param name="Related">The entry that it corrects, those that correct it, and the other side of its move.</param>
internal sealed record ShownEntry(Entry Entry, IReadOnlyList<StoredFile> Vouchers, IReadOnlyList<Entry> Related);

internal sealed class ReadBooksHandler(BookkeepingDbContext database, BookStore store, FileStore files, ISender sender)
    : IHandler<GetBooks, Books>, IHandler<GetEntry, ShownEntry>
{
    public async Task<Result<Books>> Handle(GetBooks request, CancellationToken cancellationToken) => new Books(
        await store.CalendarAsync(cancellationToken),
        await store.AccountsAsync(cancellationToken),
        await store.CategoriesAsync(cancellationToken),
        (await sender.Send(new GetGroupNames(), cancellationToken)).Value,
        await database.Entries.NeedingCategory().CountAsync(cancellationToken));

    public async Task<Result<ShownEntry>> Handle(GetEntry request, CancellationToken cancellationToken)
    {
        await store.CalendarAsync(cancellationToken);
        if (await database.EntriesWithParts.AsNoTracking().SingleOrDefaultAsync(each => each.Id == request.Id, cancellationToken)
            is not { } entry)
        {
            return Entry.NotFound;
        }

        var fileIds = await database.Vouchers.Where(voucher => voucher.EntryId == entry.Id).Select(voucher => voucher.FileId)
            .ToListAsync(cancellationToken);
        var related = await database.Entries.AsNoTracking()
            .Where(other => other.Id == entry.CorrectsId || other.CorrectsId == entry.Id || other.Id == entry.MovePartnerId)
            .OrderBy(other => other.Number)
            .ToListAsync(cancellationToken);
        return new ShownEntry(entry, [.. (await files.FindAsync(fileIds, cancellationToken)).Values.OrderBy(file => file.Id)], related);
    }
}
