using MediatR;
using Mila.MembershipFees.Reports.Application;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.MembershipFees.Reports.Pages;

/// <summary>Billed against paid for this year.</summary>
internal sealed class FeesCard(ISender sender, ClubClock clock) : IStartCard
{
    public Permission Permission => FeePermissions.ReadAll;

    public int Order => 20;

    public async Task<Fragment?> LoadAsync(CancellationToken cancellation) =>
        (await sender.Send(new SumCycles(new(clock.Today.Year)), cancellation)).Value is { Count: > 0 } sums
            ? new("/Reports/Pages/_FeesCard.cshtml", (clock.Today.Year, sums))
            : null;
}
