using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Application;

internal sealed record MatchedLine(BankLine Line, LineMatch Match);

/// <summary>
/// Does to debits and ledgers what lines stand for, and leaves the lines to the caller. A refusal is a
/// <see cref="RuleViolationException"/>.
/// </summary>
internal sealed class LineEffects(PaymentsDbContext database, DebitBooking booking, ISender sender)
{
    /// <summary>A debit that has been booked on its run's page, or has come back already, stays as it is.</summary>
    public async Task CollectAsync(List<MatchedLine> credits, CancellationToken cancellation)
    {
        var debits = await LoadAsync(credits, cancellation);
        await CollectAsync(credits, debits, cancellation);
    }

    /// <summary>What a line takes beyond its debits is the banks' charge.</summary>
    public async Task ReturnAsync(List<MatchedLine> returns, CancellationToken cancellation)
    {
        var debits = await LoadAsync(returns, cancellation);
        await CollectAsync(returns, debits, cancellation);
        foreach (var (line, match) in returns)
        {
            var charges = ReturnCharges.Spread(-line.Amount - match.Debits.Sum(debit => debit.Amount), match.Debits.Count);
            foreach (var (debit, charge) in match.Debits.Zip(charges))
            {
                debits[debit.Id].Return(line.ReturnCode ?? ReturnReason.NotGiven, charge).ThrowIfFailed();
            }
        }

        await booking.RecordReturnedAsync([.. debits.Values], cancellation);
    }

    /// <summary>Takes back what these lines have booked.</summary>
    public async Task TakeBackAsync(IReadOnlyList<BankLine> lines, CancellationToken cancellation)
    {
        var booked = lines.Where(line => line.Status == LineStatus.Booked).ToList();
        var returned = await LoadAsync(booked.Where(line => line.Amount < 0).SelectMany(line => line.DebitIds), cancellation);
        foreach (var debit in returned.Values.Where(debit => debit.Status == DebitStatus.Returned))
        {
            (await booking.UndoReturnAsync(debit, cancellation)).ThrowIfFailed();
        }

        var credited = await LoadAsync(booked.Where(line => line.Amount > 0).SelectMany(line => line.DebitIds), cancellation);
        var unproven = credited.Values.Union(await NeverCreditedAsync([.. returned.Values], cancellation));
        foreach (var ofRun in unproven.Where(debit => debit.Status == DebitStatus.Collected).GroupBy(debit => debit.RunId))
        {
            var run = await database.Runs.SingleAsync(run => run.Id == ofRun.Key, cancellation);
            (await booking.ReopenAsync(run, [.. ofRun], cancellation)).ThrowIfFailed();
        }

        (await sender.Send(new ReverseReceipts([.. booked.SelectMany(line => line.Reversals())]), cancellation)).ThrowIfFailed();
    }

    // In a run that is still open, a debit that no line credits was collected only so that it could come back.
    private async Task<List<Debit>> NeverCreditedAsync(List<Debit> returned, CancellationToken cancellation)
    {
        var runIds = returned.ConvertAll(debit => debit.RunId);
        var open = runIds.Count == 0
            ? []
            : await database.Debits.Where(debit => runIds.Contains(debit.RunId) && debit.Status == DebitStatus.Pending)
                .Select(debit => debit.RunId)
                .Distinct()
                .ToListAsync(cancellation);
        var credits = open.Count == 0
            ? []
            : await database.BankLines.Where(line => line.Status == LineStatus.Booked && open.Contains(line.RunId!.Value))
                .Select(line => line.DebitIds)
                .ToListAsync(cancellation);
        return returned.FindAll(debit => open.Contains(debit.RunId) && !credits.Exists(ids => ids.Contains(debit.Id)));
    }

    private async Task CollectAsync(List<MatchedLine> lines, Dictionary<Guid, Debit> debits, CancellationToken cancellation)
    {
        List<Debit> collected = [];
        foreach (var (line, match) in lines)
        {
            foreach (var debit in match.Debits.Select(debit => debits[debit.Id]))
            {
                if (debit.Status is DebitStatus.Pending or DebitStatus.Cancelled)
                {
                    var on = line.BookedOn;
                    (debit.Status == DebitStatus.Pending ? debit.Collect(on) : debit.CollectAlthoughCancelled(on)).ThrowIfFailed();
                    collected.Add(debit);
                }
            }
        }

        await booking.RecordCollectedAsync(collected, cancellation);
    }

    private Task<Dictionary<Guid, Debit>> LoadAsync(List<MatchedLine> lines, CancellationToken cancellation) =>
        LoadAsync(lines.SelectMany(each => each.Match.Debits).Select(debit => debit.Id), cancellation);

    private async Task<Dictionary<Guid, Debit>> LoadAsync(IEnumerable<Guid> debitIds, CancellationToken cancellation)
    {
        var ids = debitIds.ToList();
        return ids.Count == 0
            ? []
            : await database.Debits.Where(debit => ids.Contains(debit.Id)).ToDictionaryAsync(debit => debit.Id, cancellation);
    }
}
