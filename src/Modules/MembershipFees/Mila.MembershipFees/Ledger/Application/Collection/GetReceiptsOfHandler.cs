using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application.Collection;

internal sealed class GetReceiptsOfHandler(MembershipFeesDbContext database) : IHandler<GetReceiptsOf, IReadOnlyList<Guid>>
{
    public async Task<Result<IReadOnlyList<Guid>>> Handle(GetReceiptsOf request, CancellationToken cancellationToken) =>
        await database.Payments.Where(line => line.MemberId == request.PersonId)
            .Select(line => line.ReceiptId)
            .Distinct()
            .ToListAsync(cancellationToken);
}
