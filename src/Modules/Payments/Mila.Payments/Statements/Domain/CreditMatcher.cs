using System.Text.RegularExpressions;
using Mila.Payments.DebitRuns.Domain;

namespace Mila.Payments.Statements.Domain;

/// <summary>Finds the club's own debits among the money that came in, singly or as a batch. It changes no debit and no line.</summary>
/// <param name="credited">The debits that booked lines have collected.</param>
internal sealed partial class CreditMatcher(KnownDebits debits, IEnumerable<Guid> credited)
{
    private const int DaysAroundDueDate = 10;

    private readonly HashSet<Guid> _credited = [.. credited];

    public static bool IsNear(DebitRun run, DateOnly day) => Math.Abs(run.CollectOn.DayNumber - day.DayNumber) <= DaysAroundDueDate;

    /// <summary>What it proves for one line it does not prove for the next.</summary>
    /// <returns>Null if the money has nothing to do with a debit.</returns>
    public LineMatch? Match(BankPayment payment, DateOnly bookedOn)
    {
        var match = Find(payment, bookedOn);
        if (match is not { IsProof: true })
        {
            return match;
        }

        if (match.Debits.Any(IsCredited))
        {
            return new(MatchReason.AlreadyBooked);
        }

        if (match.Debits.Any(debit => debit.Status == DebitStatus.Cancelled))
        {
            return match.InDoubt(MatchReason.CancelledDebit);
        }

        _credited.UnionWith(match.Debits.Select(debit => debit.Id));
        return match;
    }

    /// <returns>Those of the run's debits that add up to the amount, or null: all, or all that are left to credit.</returns>
    public List<Debit>? AddingUpTo(decimal amount, DebitRun run)
    {
        var all = debits.Of(run);
        var left = all.FindAll(debit => !IsCredited(debit));
        List<Debit>[] parts = [left, left.FindAll(debit => debit.Status != DebitStatus.Cancelled), all];
        return Array.Find(parts, part => part.Count > 0 && part.Sum(debit => debit.Amount) == amount);
    }

    public bool IsCredited(Debit debit) => _credited.Contains(debit.Id);

    private static LineMatch Proof(MatchReason reason, List<Debit> debits) => new(reason) { Debits = debits, IsProof = true };

    [GeneratedRegex("sammel|sammler|lastschrift|einzug|einreich", RegexOptions.IgnoreCase)]
    private static partial Regex CollectionWords();

    [GeneratedRegex(@"(ü|ue)berw|dauerauftr|statt\b|r(ü|ue)cklast|mitgl\w*\W*(nr|nummer)|\bMB-", RegexOptions.IgnoreCase)]
    private static partial Regex TransferWords();

    private LineMatch? Find(BankPayment payment, DateOnly bookedOn)
    {
        if (debits.DebitNamedIn(payment) is { } named && named.Amount == payment.Amount)
        {
            return Proof(MatchReason.EndToEndId, [named]);
        }

        var namedRun = debits.RunNamedIn(payment);
        if (namedRun is not null && AddingUpTo(payment.Amount, namedRun) is { } ofRun)
        {
            return Proof(MatchReason.Batch, ofRun);
        }

        bool IsDue(Debit debit) => namedRun is null
            ? debit.Status == DebitStatus.Pending || IsNear(debits.RunOf(debit), bookedOn)
            : debit.RunId == namedRun.Id;

        // Only a debit has a mandate reference in a field of its own.
        var underMandate = debits.UnderMandateOf(payment with { Purpose = null })
            .FindAll(debit => debit.Amount == payment.Amount && IsDue(debit));
        if (underMandate.Count > 0)
        {
            var best = underMandate.OrderBy(debit => debit.Status == DebitStatus.Cancelled)
                .ThenBy(debit => Math.Abs(debits.RunOf(debit).CollectOn.DayNumber - bookedOn.DayNumber))
                .ThenBy(IsCredited)
                .First();
            return Proof(MatchReason.Mandate, [best]);
        }

        return namedRun is null ? ByDayAndSum(payment, bookedOn) : new(MatchReason.OtherBatchSum);
    }

    // Tables often drop a batch's id. Then its word for it, its day and its sum to the cent have to do.
    private LineMatch? ByDayAndSum(BankPayment payment, DateOnly bookedOn)
    {
        // A table without a column for the name has a member's words where others have the bank's.
        var isBanksText = payment.NamesNobody && !TransferWords().IsMatch(payment.AllText);
        var saysCollection = CollectionWords().IsMatch(isBanksText ? payment.AllText : payment.Kind ?? "");
        if (!saysCollection && !payment.IsBatch && !payment.NamesNobody && !CollectionWords().IsMatch(payment.Purpose ?? ""))
        {
            return null;
        }

        var fitting = debits.Runs.Where(run => IsNear(run, bookedOn))
            .Select(run => AddingUpTo(payment.Amount, run))
            .OfType<List<Debit>>()
            .GroupBy(part => (IsTaken: part.Exists(IsCredited), IsCancelled: part.Exists(debit => debit.Status == DebitStatus.Cancelled)))
            .OrderBy(alike => alike.Key)
            .FirstOrDefault()?.ToList();
        if (fitting is null)
        {
            return payment.IsBatch ? new(MatchReason.BareBatch) : null;
        }

        // A member's transfer may speak of a direct debit too, and be just what a small run collects.
        if (!saysCollection && !payment.IsBatch)
        {
            return fitting is [[_, _, ..] run] && !run.Exists(IsCredited) ? new(MatchReason.LikelyRun) { Debits = run } : null;
        }

        return fitting is [var only] ? Proof(MatchReason.Batch, only) : new(MatchReason.SeveralRuns);
    }
}
