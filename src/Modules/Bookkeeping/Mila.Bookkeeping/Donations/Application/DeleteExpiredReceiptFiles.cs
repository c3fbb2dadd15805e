using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Donations.Application;

/// <summary>Completes an erasure, once the club need not keep the receipts that name the person.</summary>
internal sealed record DeleteExpiredReceiptFiles : ICommand
{
    public Permission Permission => DonationPermissions.ReadRetained;
}

internal sealed class DeleteExpiredReceiptFilesHandler(BookkeepingDbContext database, ClubClock clock) : IHandler<DeleteExpiredReceiptFiles>
{
    public async Task<Result<Unit>> Handle(DeleteExpiredReceiptFiles request, CancellationToken cancellationToken)
    {
        var today = clock.Today;
        await database.Set<ReceiptFile>().Where(file => file.KeptUntil < today).ExecuteDeleteAsync(cancellationToken);
        return Result.Done;
    }
}
