using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

/// <summary>
/// A line that credits a run follows what is done on the run's page. In release 0.1.0 it did not, which the repair mends.
/// </summary>
internal sealed class FollowRunsOfLines(PaymentsDbContext database, Consequences consequences, ClubClock clock)
    : IEventHandler<DebitRunChanged>, IDataRepair
{
    public string Name => "payments.follow_runs_of_lines";

    public async Task Handle(EventBatch<DebitRunChanged> notification, CancellationToken cancellationToken)
    {
        var steps = notification.Events
            .Where(changed => changed.Step is RunStep.Collected or RunStep.Reopened or RunStep.Cancelled)
            .ToList();
        var runIds = steps.ConvertAll(changed => changed.RunId);
        if (runIds.Count == 0)
        {
            return;
        }

        var lines = await database.BankLines.Where(line => runIds.Contains(line.RunId!.Value))
            .OrderBy(line => line.Id)
            .ToListAsync(cancellationToken);
        var debits = await DebitsOfAsync(lines, cancellationToken);
        var credited = lines.Where(line => line.Status == LineStatus.Booked).SelectMany(line => line.DebitIds).ToHashSet();

        // What is done to a run does not prove that a line which only looks like its sum is that.
        foreach (var line in lines.Where(line => line.Reason != MatchReason.LikelyRun))
        {
            var own = debits[line.Id].ToList();
            var wasBookedByHand = steps.Exists(changed => changed.RunId == line.RunId && changed.Step == RunStep.Collected);
            if (line.Status == LineStatus.Booked)
            {
                UnbookIfReopened(line, own);
            }
            else if (own.Exists(debit => debit.Status == DebitStatus.Cancelled))
            {
                line.Wait(new(MatchReason.CancelledDebit) { Debits = own }).ThrowIfFailed();
            }
            else if (wasBookedByHand && !own.Exists(debit => debit.Status == DebitStatus.Pending || credited.Contains(debit.Id)))
            {
                line.BeginReview(clock.Now);
                line.BookForDebits(MatchReason.Batch, own).ThrowIfFailed();
                credited.UnionWith(line.DebitIds);
            }
        }
    }

    public async Task RunAsync(CancellationToken cancellation)
    {
        var lines = await database.BankLines.Where(line => line.Amount > 0 && line.RunId == null && line.DebitIds.Length > 0)
            .ToListAsync(cancellation);
        var debits = await DebitsOfAsync(lines, cancellation);
        foreach (var line in lines.Where(line => line.Status == LineStatus.Booked && debits.Contains(line.Id)))
        {
            line.NoteRun(debits[line.Id].First().RunId);
            UnbookIfReopened(line, [.. debits[line.Id]]);
        }
    }

    private void UnbookIfReopened(BankLine line, List<Debit> debits)
    {
        if (debits.Exists(debit => debit.Status is DebitStatus.Pending or DebitStatus.Cancelled))
        {
            line.BeginReview(clock.Now);
            line.Unbook(new(MatchReason.RunReopened) { Debits = debits }).ThrowIfFailed();
            consequences.Add(FollowPaymentsOfLines.Waiting, 1, line.Amount);
        }
    }

    /// <returns>By the line's id.</returns>
    private async Task<ILookup<Guid, Debit>> DebitsOfAsync(List<BankLine> lines, CancellationToken cancellation)
    {
        var ids = lines.SelectMany(line => line.DebitIds).ToList();
        var debits = ids.Count == 0
            ? []
            : await database.Debits.AsNoTracking().Where(debit => ids.Contains(debit.Id))
                .ToDictionaryAsync(debit => debit.Id, cancellation);
        return lines.SelectMany(line => line.DebitIds.Where(debits.ContainsKey), (line, id) => (line.Id, Debit: debits[id]))
            .ToLookup(each => each.Id, each => each.Debit);
    }
}
