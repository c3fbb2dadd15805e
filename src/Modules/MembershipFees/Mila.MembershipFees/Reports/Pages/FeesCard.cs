using MediatR;
using Mila.MembershipFees.Ledger.Domain;
using Mila.MembershipFees.Reports.Application;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.MembershipFees.Reports.Pages;

/// <summary>Billed against paid for the running fee year.</summary>
internal sealed class FeesCard(ISender sender) : IStartCard
{
    public Permission Permission => FeePermissions.ReadAll;

    public int Order => 20;

    public async Task<Fragment?> LoadAsync(CancellationToken cancellation)
    {
        var year = (await sender.Send(new GetFeeYear(), cancellation)).Value;
        var sums = (await sender.Send(new SumCycles(CycleFilter.Of(year)), cancellation)).Value;
        return sums.Count > 0 ? new("/Reports/Pages/_FeesCard.cshtml", (year, sums)) : null;
    }
}
