using MediatR;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.Reports.Application;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.MembershipFees.Reports.Pages;

internal sealed class FeesNeedingAttention(ISender sender, ClubClock clock) : IAttentionSource
{
    public Permission Permission => FeePermissions.ReadAll;

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation)
    {
        var gaps = (await sender.Send(new GetBillingGaps(), cancellation)).Value;
        var lastYear = clock.Today.Year - 1;
        var overdue = (await sender.Send(new SumCycles(new(lastYear, Status: ItemStatus.Unpaid)), cancellation)).Value;
        return
        [
            new(
                gaps.Failed,
                Phrase.Count(gaps.Failed, "Billing failed for {0} member.", "Billing failed for {0} members."),
                "/members?not_billed=failed",
                Tone.Danger),
            new(
                overdue.Count,
                Phrase.Count(
                    overdue.Count,
                    "{0} fee of {1} is still open: {2:C}.",
                    "{0} fees of {1} are still open: {2:C}.",
                    lastYear,
                    overdue.Open),
                $"/fees?year={lastYear}&status=unpaid"),
            new(
                gaps.WithoutFeeType,
                Phrase.Count(gaps.WithoutFeeType, "{0} active member has no fee type.", "{0} active members have no fee type."),
                "/members?status=active&fee_type=none"),
            new(
                gaps.WithoutJoinDate,
                Phrase.Count(
                    gaps.WithoutJoinDate,
                    "{0} member is not billed for lack of a join date.",
                    "{0} members are not billed for lack of a join date."),
                "/members?not_billed=no_join_date"),
        ];
    }
}
