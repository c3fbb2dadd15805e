using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Invoices.Domain;
using Mila.Payments.Mandates.Application;

namespace Mila.Payments.Invoices.Application;

/// <summary>Finds out which of the invoiced items a debit is going to collect.</summary>
internal sealed class InvoiceTermsReader(PaymentsDbContext database, DebitReader debits, ClubClock clock)
{
    /// <returns>By payer.</returns>
    public async Task<Dictionary<Guid, InvoiceTerms>> ReadAsync(InvoicePlan plan, CancellationToken cancellation)
    {
        var mandates = await database.ReadMandatesOfAsync([.. plan.Payers.Select(each => each.Payer.Id)], cancellation);
        var ways = await database.OtherWaysOfAsync(mandates.Keys, cancellation);
        var cameBack = await debits.ItemsThatCameBackAsync(cancellation);
        var inRuns = plan.Payers.Any(each => each.Items.Any(item => item.IsReserved)) ? await InRunsAsync(cancellation) : [];
        return plan.Payers.ToDictionary(each => each.Payer.Id, each =>
        {
            var mandate = ways.ContainsKey(each.Payer.Id) ? null : mandates.GetValueOrDefault(each.Payer.Id);
            var isUsable = mandate is not null && mandate.Obstacle(clock.Today) is null && plan.Club.CreditorId.Length > 0;
            var willBeDebited = isUsable && !each.Items.Any(item => !item.IsReserved && cameBack.Contains(item.Id));
            return InvoiceTerms.Of(each, inRuns, willBeDebited ? mandate!.Reference : null);
        });
    }

    private async Task<Dictionary<Guid, ComingDebit>> InRunsAsync(CancellationToken cancellation)
    {
        var pending = await (
            from debit in database.Debits
            where debit.Status == DebitStatus.Pending
            join run in database.Runs on debit.RunId equals run.Id
            select new { debit.ItemIds, Debit = new ComingDebit(run.CollectOn, debit.MandateReference, debit.Amount) })
            .ToListAsync(cancellation);
        return pending.SelectMany(each => each.ItemIds, (each, itemId) => (itemId, each.Debit)).ToDictionary();
    }
}
