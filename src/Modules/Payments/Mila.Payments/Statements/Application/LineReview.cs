using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Application;

/// <summary>What the commands share with which a person decides on a line.</summary>
internal sealed class LineReview(PaymentsDbContext database, MatchingData data, LineEffects effects, ClubClock clock)
{
    /// <summary>Refuses a line that is gone.</summary>
    public async Task<BankLine> BeginAsync(Guid lineId, CancellationToken cancellation)
    {
        var line = await database.BankLines.FindAsync([lineId], cancellation) ?? throw new RuleViolationException(BankLine.Outdated);
        line.BeginReview(clock.Now);
        return line;
    }

    public Task<List<Debit>> DebitsAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation) =>
        database.Debits.AsNoTracking().Where(debit => ids.Contains(debit.Id)).OrderBy(debit => debit.Id).ToListAsync(cancellation);

    /// <summary>Books money that came in for a whole run, or for those of its debits that are left to credit.</summary>
    /// <param name="only">Null for whichever of the run's debits add up to the line.</param>
    public async Task<Result<Unit>> CollectAsync(BankLine line, Guid runId, List<Debit>? only, CancellationToken cancellation)
    {
        var runs = await database.Runs.AsNoTracking().Where(run => run.Id == runId).ToListAsync(cancellation);
        if (!line.IsWaiting || line.Amount <= 0 || runs is not [var run])
        {
            return BankLine.Outdated;
        }

        var matcher = await data.ForRunsAsync(runs, cancellation);
        var debits = only?.Sum(debit => debit.Amount) == line.Amount ? only : matcher.AddingUpTo(line.Amount, run);
        if (debits is null)
        {
            return Error.Conflict("other_sum", Phrase.Of("The debits of “{0}” do not add up to {1:C}.", run.Name, line.Amount));
        }

        if (debits.Exists(matcher.IsCredited))
        {
            return Error.Conflict("run_credited", Phrase.Of("Another entry is booked for “{0}”. Undo that booking first.", run.Name));
        }

        await effects.CollectAsync([new(line, new(MatchReason.ByHand) { Debits = debits })], cancellation);
        return line.BookForDebits(MatchReason.ByHand, debits);
    }

    public async Task<Result<Unit>> ReturnAsync(BankLine line, List<Debit> debits, CancellationToken cancellation)
    {
        if (!line.IsWaiting || line.Amount >= 0)
        {
            return BankLine.Outdated;
        }

        if (debits.Count == 0)
        {
            return Error.Invalid(null, "no_debit", Phrase.Of("Please choose the debit that came back."));
        }

        if (debits.Exists(debit => debit.Status == DebitStatus.Returned))
        {
            return Error.Conflict("debit_returned", Phrase.Of("Another entry has been booked for the same debit."));
        }

        // A line that names its debit needs no such check, whatever the banks charge.
        var sum = debits.Sum(debit => debit.Amount);
        var isNamed = debits is [var only] && OwnId.In(line.Payment) == OwnId.Of(only.EndToEndId);
        if (sum > -line.Amount || (!isNamed && -line.Amount - sum > ReturnCharges.Highest * debits.Count))
        {
            return Error.Invalid(null, "other_sum", Phrase.Of(
                "The chosen debits come to {0:C}, but {1:C} went out. The difference can only be the banks’ charges, up to {2:C} a debit.",
                sum,
                -line.Amount,
                ReturnCharges.Highest));
        }

        await effects.ReturnAsync([new(line, new(MatchReason.ByHand) { Debits = debits })], cancellation);
        return line.BookForDebits(MatchReason.ByHand, debits);
    }

    public async Task<Result<Unit>> ReverseAsync(BankLine reversal, Guid originalId, CancellationToken cancellation)
    {
        var original = await BeginAsync(originalId, cancellation);
        List<BankLine> reversed = original.Amount == -reversal.Amount || original.EntryId is null
            ? [original]
            : await database.BankLines.Where(line => line.EntryId == original.EntryId).ToListAsync(cancellation);
        if (!reversal.CanReverse(reversed))
        {
            return BankLine.Outdated;
        }

        await effects.TakeBackAsync(reversed, cancellation);
        return reversal.Reverse(reversed);
    }
}
