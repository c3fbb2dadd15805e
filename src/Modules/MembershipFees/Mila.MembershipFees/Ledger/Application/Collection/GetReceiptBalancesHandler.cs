using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application.Collection;

internal sealed class GetReceiptBalancesHandler(MembershipFeesDbContext database)
    : IHandler<GetReceiptBalances, IReadOnlyDictionary<Guid, decimal>>
{
    public async Task<Result<IReadOnlyDictionary<Guid, decimal>>> Handle(GetReceiptBalances request, CancellationToken cancellationToken) =>
        await database.Payments.Where(line => request.ReceiptIds.Contains(line.ReceiptId))
            .GroupBy(line => line.ReceiptId)
            .Select(lines => new { ReceiptId = lines.Key, Balance = lines.Sum(line => line.Amount) })
            .Where(receipt => receipt.Balance != 0)
            .ToDictionaryAsync(receipt => receipt.ReceiptId, receipt => receipt.Balance, cancellationToken);
}
