using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>The ledger that holds a member or a contact.</summary>
internal sealed record GetLedger(Guid PersonId) : IQuery<LedgerView>
{
    public Permission Permission => FeePermissions.ReadAll;
}

internal sealed record LedgerView(PayerLedger Ledger, IReadOnlyList<FeeType> Types, DateOnly Today);

internal sealed class GetLedgerHandler(MembershipFeesDbContext database, LedgerStore ledgers, ClubClock clock)
    : IHandler<GetLedger, LedgerView>
{
    public async Task<Result<LedgerView>> Handle(GetLedger request, CancellationToken cancellationToken) =>
        await ledgers.ReadAsync(request.PersonId, cancellationToken) is { } ledger
            ? new LedgerView(ledger, await database.FeeTypes.AsNoTracking().ToListAsync(cancellationToken), clock.Today)
            : MemberErrors.NotFound;
}
