using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Reports.Application;

internal sealed record SumCycles(CycleFilter Filter) : IQuery<CycleSums>
{
    public Permission Permission => FeePermissions.ReadAll;
}

internal sealed class SumCyclesHandler(MembershipFeesDbContext database) : IHandler<SumCycles, CycleSums>
{
    public async Task<Result<CycleSums>> Handle(SumCycles request, CancellationToken cancellationToken) =>
        await database.SumsAsync(request.Filter, cancellationToken);
}
