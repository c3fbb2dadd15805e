using System.Text.RegularExpressions;
using Mila.Payments.Application.Debits;
using Mila.Payments.Domain;

namespace Mila.Payments.Application.Statements;

/// <summary>Finds the club's own debits in a statement: credited, singly or as a batch, and returned.</summary>
internal sealed partial class DebitMatcher(List<DebitRun> runs, List<Debit> debits, MandateIndex mandates)
{
    public const int DaysAroundDueDate = 10;

    private const decimal HighestCharge = 30;

    private readonly Dictionary<string, Debit> _byEndToEndId = debits.ToDictionary(debit => BankNumbers.Compact(debit.EndToEndId));
    private readonly ILookup<Guid, Debit> _byRun = debits
        .Where(debit => debit.Status != DebitStatus.Cancelled)
        .ToLookup(debit => debit.RunId);
    private readonly ILookup<Guid, Debit> _byMember = debits.ToLookup(debit => debit.MemberId);
    private readonly HashSet<Debit> _credited = [];
    private readonly HashSet<Debit> _returned = [];

    public List<(Debit Debit, DateOnly On)> Collected { get; } = [];

    public List<DebitReturn> Returned { get; } = [];

    public static IEnumerable<string> RunsIn(BankPayment payment) =>
        OwnIds().Matches(BankNumbers.Compact(payment.AllText)).Select(id => id.Groups[1].Value);

    /// <returns>False if the credit has nothing to do with a debit.</returns>
    public bool TryCollect(BankLine line, BankPayment payment)
    {
        if (DebitNamedIn(payment) is { } named && named.Amount == line.Amount)
        {
            return named.Status == DebitStatus.Cancelled
                ? Wait(line, MatchReason.CancelledDebit, named)
                : Collect(line, MatchReason.EndToEndId, [named]);
        }

        if (runs.Find(run => RunsIn(payment).Contains(BankNumbers.Compact(run.MessageId))) is { } batch)
        {
            return AddsUp(batch, line) ? Collect(line, MatchReason.Batch, _byRun[batch.Id]) : Wait(line, MatchReason.OtherBatchSum, null);
        }

        if (payment.MandateReference is not null && PendingUnderMandate(line, payment) is { } underMandate)
        {
            return Collect(line, MatchReason.Mandate, [underMandate]);
        }

        // Tables often drop a batch's id. Then its word for it, its day and its sum to the cent have to do.
        return BatchWords().IsMatch(payment.AllText)
            && runs.FindAll(run => Math.Abs(run.CollectOn.DayNumber - line.BookedOn.DayNumber) <= DaysAroundDueDate && AddsUp(run, line))
                is [var only]
            && Collect(line, MatchReason.Batch, _byRun[only.Id]);
    }

    public void MatchOutgoing(BankLine line, BankPayment payment)
    {
        if (DebitNamedIn(payment) is { Status: not DebitStatus.Cancelled } named && -line.Amount >= named.Amount)
        {
            Return(line, MatchReason.EndToEndId, named);
        }
        else if (line.ReturnCode is null)
        {
            line.Ignore();
        }
        else if (ReturnableOf(mandates.ByReference(payment), line) is [var underMandate])
        {
            Return(line, MatchReason.Mandate, underMandate);
        }
        else
        {
            var likely = ReturnableOf([.. mandates.ByReference(payment), .. mandates.ByIban(payment)], line).LastOrDefault();
            Wait(line, likely is null ? MatchReason.UnknownReturn : MatchReason.LikelyReturn, likely);
        }
    }

    private static bool Wait(BankLine line, MatchReason reason, Debit? debit)
    {
        line.Wait(reason, debit is null ? null : [debit.MemberId], line.Amount < 0 ? debit?.Id : null);
        return true;
    }

    private Debit? DebitNamedIn(BankPayment payment) =>
        OwnIds()
            .Matches(BankNumbers.Compact(payment.AllText))
            .Select(id => _byEndToEndId.GetValueOrDefault(id.Value))
            .FirstOrDefault(debit => debit is not null);

    private Debit? PendingUnderMandate(BankLine line, BankPayment payment) => mandates.ByReference(payment)
        .SelectMany(member => _byMember[member])
        .FirstOrDefault(debit => debit.Status == DebitStatus.Pending && debit.Amount == line.Amount && !_credited.Contains(debit));

    private bool AddsUp(DebitRun run, BankLine line) => _byRun[run.Id].Sum(debit => debit.Amount) == line.Amount;

    private List<Debit> ReturnableOf(List<Guid> members, BankLine line) =>
        [
            .. members
                .Distinct()
                .SelectMany(member => _byMember[member])
                .Where(debit =>
                    debit.CanBeReturned
                    && !_returned.Contains(debit)
                    && -line.Amount - debit.Amount is >= 0 and <= HighestCharge),
        ];

    // A bank may report one debit twice, in camt.054 and in camt.053. The second line then books nothing.
    private bool Collect(BankLine line, MatchReason reason, IEnumerable<Debit> credited)
    {
        var pending = credited.Where(debit => debit.Status == DebitStatus.Pending && _credited.Add(debit)).ToList();
        Collected.AddRange(pending.Select(debit => (debit, line.BookedOn)));
        line.BookForDebits(reason, pending);
        return true;
    }

    private void Return(BankLine line, MatchReason reason, Debit debit)
    {
        var isNews = debit.Status != DebitStatus.Returned && _returned.Add(debit);
        if (isNews)
        {
            Returned.Add(DebitReturn.In(line, debit));
        }

        line.BookForDebits(reason, isNews ? [debit] : []);
    }

    [GeneratedRegex("(MILA[0-9A-F]{20})(E[0-9]{7})?")]
    private static partial Regex OwnIds();

    [GeneratedRegex("sammel|sammler|lastschrift|einzug|einreich", RegexOptions.IgnoreCase)]
    private static partial Regex BatchWords();
}
