using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Donations.Application;

/// <summary>The number and the copy stay, and the gifts can get a new receipt.</summary>
internal sealed record CancelReceipt(Guid Id) : ICommand
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed class CancelReceiptHandler(BookkeepingDbContext database, BookStore store) : IHandler<CancelReceipt>
{
    public async Task<Result<Unit>> Handle(CancelReceipt request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        if (await database.Set<DonationReceipt>().FindAsync([request.Id], cancellationToken) is not { } receipt)
        {
            return DonationReceipt.NotFound;
        }

        var parts = await database.Parts.Where(part => part.DonationReceiptId == receipt.Id).ToListAsync(cancellationToken);
        parts.ForEach(part => part.NoteDonationReceipt(null));
        return receipt.Cancel(calendar.Today);
    }
}
