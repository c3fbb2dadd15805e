using MediatR;
using Mila.MembershipFees.Application.Accounts;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Billing;

internal sealed record RegenerateCycles(Guid MemberId) : ICommand
{
    public Permission Permission => FeePermissions.Administer;
}

internal sealed class RegenerateCyclesHandler(FeeAccounts accounts) : IHandler<RegenerateCycles>
{
    public Task<Result<Unit>> Handle(RegenerateCycles request, CancellationToken cancellationToken) =>
        accounts.ChangeAsync(request.MemberId, (account, terms) => account.Regenerate(terms), cancellationToken);
}
