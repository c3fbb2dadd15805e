using System.Text.RegularExpressions;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;

namespace Mila.Payments.Statements.Domain;

/// <param name="IsSure">Mila books it; otherwise it waits, with its one debit, if any, as the suggestion.</param>
internal sealed record DebitMatch(MatchReason Reason, IReadOnlyList<Debit> Debits, bool IsSure = false);

/// <summary>Finds the club's own debits in a statement: credited, singly or as a batch, and returned. It changes nothing.</summary>
internal sealed partial class DebitMatcher(List<DebitRun> runs, List<Debit> debits, MandateIndex mandates)
{
    public const int DaysAroundDueDate = 10;
    private const decimal HighestCharge = 30;

    private readonly Dictionary<string, Debit> _byEndToEndId = debits.ToDictionary(debit => BankNumbers.Compact(debit.EndToEndId));
    private readonly ILookup<Guid, Debit> _byRun =
        debits.Where(debit => debit.Status != DebitStatus.Cancelled).ToLookup(debit => debit.RunId);
    private readonly ILookup<Guid, Debit> _byPayer = debits.ToLookup(debit => debit.PayerId);

    public static IEnumerable<string> RunsIn(BankPayment payment) => OwnIdsIn(payment).Select(id => id.Groups[1].Value);

    /// <returns>Null if the money that came in has nothing to do with a debit.</returns>
    public DebitMatch? MatchCredit(BankPayment payment, DateOnly bookedOn)
    {
        if (DebitNamedIn(payment) is { } named && named.Amount == payment.Amount)
        {
            var wasCancelled = named.Status == DebitStatus.Cancelled;
            return wasCancelled ? new(MatchReason.CancelledDebit, [named]) : new(MatchReason.EndToEndId, [named], IsSure: true);
        }

        if (runs.Find(run => RunsIn(payment).Contains(BankNumbers.Compact(run.MessageId))) is { } batch)
        {
            return AddsUp(batch, payment) ? WholeRun(batch) : new(MatchReason.OtherBatchSum, []);
        }

        if (payment.MandateReference is not null && PendingUnderMandate(payment) is { } underMandate)
        {
            return new(MatchReason.Mandate, [underMandate], IsSure: true);
        }

        // Tables often drop a batch's id. Then its word for it, its day and its sum to the cent have to do.
        if (!BatchWords().IsMatch(payment.AllText))
        {
            return null;
        }

        var fitting = runs.FindAll(run =>
            Math.Abs(run.CollectOn.DayNumber - bookedOn.DayNumber) <= DaysAroundDueDate && AddsUp(run, payment));
        return fitting.Count == 1 ? WholeRun(fitting[0]) : null;
    }

    /// <returns>Null if the money that went out is no return.</returns>
    public DebitMatch? MatchOutgoing(BankPayment payment)
    {
        if (DebitNamedIn(payment) is { } named && named.Status != DebitStatus.Cancelled && -payment.Amount >= named.Amount)
        {
            return new(MatchReason.EndToEndId, [named], IsSure: true);
        }

        if (payment.ReturnCode is null)
        {
            return null;
        }

        var underMandate = ReturnableOf(mandates.ByReference(payment), payment);
        if (underMandate.Count == 1)
        {
            return new(MatchReason.Mandate, underMandate, IsSure: true);
        }

        var likely = ReturnableOf([.. mandates.ByReference(payment), .. mandates.ByIban(payment)], payment).LastOrDefault();
        return likely is null ? new(MatchReason.UnknownReturn, []) : new(MatchReason.LikelyReturn, [likely]);
    }

    private static MatchCollection OwnIdsIn(BankPayment payment) => OwnIds().Matches(BankNumbers.Compact(payment.AllText));

    [GeneratedRegex("(MILA[0-9A-F]{20})(E[0-9]{7})?")]
    private static partial Regex OwnIds();

    [GeneratedRegex("sammel|sammler|lastschrift|einzug|einreich", RegexOptions.IgnoreCase)]
    private static partial Regex BatchWords();

    private DebitMatch WholeRun(DebitRun run) => new(MatchReason.Batch, [.. _byRun[run.Id]], IsSure: true);

    private Debit? DebitNamedIn(BankPayment payment) =>
        OwnIdsIn(payment).Select(id => _byEndToEndId.GetValueOrDefault(id.Value)).FirstOrDefault(debit => debit is not null);

    private Debit? PendingUnderMandate(BankPayment payment) => mandates.ByReference(payment)
        .SelectMany(payerId => _byPayer[payerId])
        .FirstOrDefault(debit => debit.Status == DebitStatus.Pending && debit.Amount == payment.Amount);

    private bool AddsUp(DebitRun run, BankPayment payment) => _byRun[run.Id].Sum(debit => debit.Amount) == payment.Amount;

    private List<Debit> ReturnableOf(List<Guid> payerIds, BankPayment payment) =>
    [
        .. payerIds.Distinct()
            .SelectMany(payerId => _byPayer[payerId])
            .Where(debit => debit.CanBeReturned && -payment.Amount - debit.Amount is >= 0 and <= HighestCharge),
    ];
}
