using System.Text.RegularExpressions;
using Mila.Payments.DebitRuns.Domain;

namespace Mila.Payments.Statements.Domain;

/// <summary>Finds the debit that money going out returns. It changes no debit and no line.</summary>
internal sealed partial class ReturnMatcher(KnownDebits debits)
{
    /// <summary>A bank may reject a debit as soon as it has the file.</summary>
    public const int DaysBeforeDueDate = 14;

    // A payer can object for eight weeks, and the banks need a few days more. A later return is only suggested.
    private const int UsualDays = 70;

    private readonly HashSet<Guid> _returned = [];

    /// <summary>What it proves for one line it does not prove for the next.</summary>
    /// <returns>Null if the money that went out is neither a return nor in doubt.</returns>
    public LineMatch? Match(BankPayment payment, DateOnly bookedOn)
    {
        var match = Find(payment, bookedOn);
        if (match?.Debits is not [var debit])
        {
            return match;
        }

        if (debit.Status == DebitStatus.Returned || _returned.Contains(debit.Id))
        {
            return new(MatchReason.AlreadyBooked);
        }

        if (debit.Status == DebitStatus.Cancelled)
        {
            return match.InDoubt(MatchReason.CancelledDebit);
        }

        _returned.UnionWith(match.IsProof ? [debit.Id] : []);
        return match;
    }

    private LineMatch? Find(BankPayment payment, DateOnly bookedOn)
    {
        // The club's own refund may quote the debit that it pays back.
        var named = debits.DebitNamedIn(payment);
        if (named is not null && -payment.Amount >= named.Amount)
        {
            var isProof = payment.Nature == PaymentNature.Return || debits.DebitNamedIn(payment with { Purpose = null }) is not null;
            return new(isProof ? MatchReason.EndToEndId : MatchReason.LikelyReturn) { Debits = [named], IsProof = isProof };
        }

        var underMandate = debits.UnderMandateOf(payment);
        var fitting = LatestThatFit(underMandate.Count > 0 ? underMandate : debits.FromAccountOf(payment), payment, bookedOn);
        if (!MayBeReturn(payment, fitting, bookedOn))
        {
            return null;
        }

        if (fitting is not [var debit])
        {
            return new(fitting.Count > 1 ? MatchReason.SeveralDebits : WhyNoDebit(payment));
        }

        var isSure = payment.Nature == PaymentNature.Return && underMandate.Count > 0 && IsRecent(debit, bookedOn)
            && (payment.OriginalAmount ?? debit.Amount) == debit.Amount;
        return new(isSure ? MatchReason.Mandate : MatchReason.LikelyReturn) { Debits = fitting, IsProof = isSure };
    }

    private static MatchReason WhyNoDebit(BankPayment payment) => payment switch
    {
        { IsBatch: true } => MatchReason.BareBatch,
        { Nature: PaymentNature.Return } => MatchReason.UnknownReturn,
        _ => MatchReason.MayBeReturn,
    };

    // Where the bank does not say what kind of entry it is, a fitting debit is reason enough to ask.
    private bool MayBeReturn(BankPayment payment, List<Debit> fitting, DateOnly bookedOn) =>
        payment.Nature != PaymentNature.Ordinary
        || OwnId.In(payment) is not null
        || (fitting.Count > 0 && !OwnRefund().IsMatch(payment.AllText)
            && (payment.MandateReference is not null || (payment.Kind is null && IsRecent(fitting[0], bookedOn))));

    // The id and the purpose of a transfer in a refund file. It often has the amount of a debit, since the payer had paid twice.
    [GeneratedRegex("REFUND-[0-9A-F]{20}|Erstattung Guthaben", RegexOptions.IgnoreCase)]
    private static partial Regex OwnRefund();

    private bool IsRecent(Debit debit, DateOnly bookedOn) =>
        bookedOn.DayNumber - DayOf(debit).DayNumber is >= -DaysBeforeDueDate and <= UsualDays;

    // Debits that have come back already count too, or the outcome would hang on the order of the lines.
    private List<Debit> LatestThatFit(List<Debit> candidates, BankPayment payment, DateOnly bookedOn)
    {
        var inRange = candidates.FindAll(debit => -payment.Amount - debit.Amount is >= 0 and <= ReturnCharges.Highest);
        var exact = candidates.FindAll(debit => debit.Amount == payment.OriginalAmount && debit.Amount <= -payment.Amount);
        var fitting = exact.Count > 0 ? exact : inRange;
        if (fitting.Exists(debit => debit.Status != DebitStatus.Cancelled))
        {
            fitting.RemoveAll(debit => debit.Status == DebitStatus.Cancelled);
        }

        var days = fitting.Select(DayOf).Order().ToList();
        var day = days.Exists(due => due <= bookedOn) ? days.FindLast(due => due <= bookedOn) : days.FirstOrDefault();
        return fitting.FindAll(debit => DayOf(debit) == day);
    }

    // A bank may credit a run ahead of its due date.
    private DateOnly DayOf(Debit debit) =>
        Dates.Earlier(debits.RunOf(debit).CollectOn, debit.Status == DebitStatus.Collected ? debit.BookedOn : null);
}
