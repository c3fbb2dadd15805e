using MediatR;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;
using Mila.MembershipFees.Reports.Application;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.MembershipFees.Reports.Pages;

internal sealed class FeesNeedingAttention(ISender sender) : IAttentionSource
{
    public Permission Permission => FeePermissions.ReadAll;

    public async Task<IReadOnlyList<Attention>> FindAsync(CancellationToken cancellation)
    {
        var gaps = (await sender.Send(new GetBillingGaps(), cancellation)).Value;
        var year = (await sender.Send(new GetFeeYear(), cancellation)).Value;
        var lastYear = Period.Holding(year.Start.AddDays(-1), Interval.Yearly, year.Start.Month);
        var overdue = (await sender.Send(new SumCycles(CycleFilter.Of(lastYear) with { Status = ItemStatus.Unpaid }), cancellation)).Value;
        var expiring = (await sender.Send(new ListExpiringReductions(ListExpiringReductions.SoonMonths, new(PageSize: 1)), cancellation))
            .Value.Total;
        var withoutAge = (await sender.Send(new ListMissingBirthDates(Named: 0), cancellation)).Value.Count;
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
                    lastYear.Name,
                    overdue.Open),
                $"/fees?year={lastYear.End.Year}&status=unpaid"),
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
            new(
                expiring,
                Phrase.Count(expiring, "{0} reduction expires soon.", "{0} reductions expire soon."),
                "/fees/reductions",
                Tone.Info),
            new(
                withoutAge,
                Phrase.Count(
                    withoutAge,
                    "{0} member’s fee depends on a birth date that is missing.",
                    "{0} members’ fees depend on birth dates that are missing."),
                "/fees/birth-dates"),
        ];
    }
}
