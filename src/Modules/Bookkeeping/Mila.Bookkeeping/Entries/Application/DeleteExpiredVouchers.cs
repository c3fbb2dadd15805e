using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>Completes an erasure, once the club need not keep the vouchers that may name the person.</summary>
internal sealed record DeleteExpiredVouchers : ICommand
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed class DeleteExpiredVouchersHandler(BookkeepingDbContext database, FileStore files, ClubClock clock)
    : IHandler<DeleteExpiredVouchers>
{
    public static async Task DeleteAsync(BookkeepingDbContext database, FileStore files, DateOnly today, CancellationToken cancellation)
    {
        var expired = database.Vouchers.Where(voucher => voucher.KeptUntil < today);
        if (await expired.Select(voucher => voucher.FileId).ToListAsync(cancellation) is [_, ..] ids)
        {
            await files.DeleteAsync(ids, cancellation);
            await expired.ExecuteDeleteAsync(cancellation);
        }
    }

    public async Task<Result<Unit>> Handle(DeleteExpiredVouchers request, CancellationToken cancellationToken)
    {
        await DeleteAsync(database, files, clock.Today, cancellationToken);
        return Result.Done;
    }
}
