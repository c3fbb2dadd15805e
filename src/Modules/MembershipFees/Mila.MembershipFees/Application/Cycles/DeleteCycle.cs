using Mila.MembershipFees.Application.Accounts;
using Mila.MembershipFees.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Cycles;

internal sealed record DeleteCycle(Guid Id) : ICommand<Cycle>
{
    public Permission Permission => FeePermissions.Write;
}

internal sealed class DeleteCycleHandler(FeeAccounts accounts) : IHandler<DeleteCycle, Cycle>
{
    public Task<Result<Cycle>> Handle(DeleteCycle request, CancellationToken cancellationToken) =>
        accounts.ChangeCycleAsync(
            request.Id, (account, cycle, terms) => account.DeleteCycle(cycle, terms).Map(_ => cycle), cancellationToken);
}
