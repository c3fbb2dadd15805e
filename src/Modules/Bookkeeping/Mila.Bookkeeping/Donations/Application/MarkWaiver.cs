using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Donations.Application;

/// <summary>Says whether a gift is a waiver of expenses. It moves no money, so it is possible in a closed year.</summary>
internal sealed record MarkWaiver(Guid PartId, bool IsWaiver) : ICommand
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed class MarkWaiverHandler(BookkeepingDbContext database, BookStore store, GiftReader gifts, UnitOfWork unitOfWork)
    : IHandler<MarkWaiver>
{
    public async Task<Result<Unit>> Handle(MarkWaiver request, CancellationToken cancellationToken)
    {
        await store.CalendarAsync(cancellationToken);
        var gift = await gifts.OneAsync(request.PartId, cancellationToken);
        if (gift.IsWaiver == request.IsWaiver)
        {
            return Result.Done;
        }

        if (gift.ReceiptId is not null)
        {
            return Part.Receipted;
        }

        if (request.IsWaiver)
        {
            database.Add(new ExpenseWaiver(gift.PartId));
        }
        else
        {
            await database.Set<ExpenseWaiver>().Where(waiver => waiver.PartId == gift.PartId).ExecuteDeleteAsync(cancellationToken);
        }

        unitOfWork.Raise(new WaiverMarked(gift.EntryId, gift.EntryNumber, request.IsWaiver));
        return Result.Done;
    }
}
