using Mila.MembershipFees.Application.Accounts;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Billing;

internal sealed record BillMembers(IReadOnlyList<Guid> MemberIds) : ICommand<BillingReport>
{
    public Permission Permission => FeePermissions.Administer;
}

internal sealed class BillMembersHandler(FeeAccounts accounts) : IHandler<BillMembers, BillingReport>
{
    public async Task<Result<BillingReport>> Handle(BillMembers request, CancellationToken cancellationToken)
    {
        var terms = await accounts.TermsAsync(request.MemberIds, cancellationToken);
        var locked = await accounts.LockAsync(request.MemberIds, cancellationToken);
        var billed = locked.Select(account => account.BillDue(terms)).Where(cycles => cycles.Count > 0).ToList();
        await accounts.SaveAsync(locked, cancellationToken);
        return new BillingReport(
            billed.Count, billed.Sum(cycles => cycles.Count), billed.SelectMany(cycles => cycles).Sum(cycle => cycle.Amount));
    }
}
