using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Statements.Domain;

/// <summary>Finds what a reversal takes back. It changes no line.</summary>
internal static class ReversalMatcher
{
    /// <summary>How far back Mila looks by itself.</summary>
    public const int Days = 31;

    /// <returns>One line, or the lines of an itemised batch; null unless there is no doubt.</returns>
    public static List<BankLine>? OriginalOf(BankLine reversal, IEnumerable<BankLine> others)
    {
        var before = others
            .Where(line => !line.IsPaired && line.Nature != PaymentNature.Reversal)
            .Where(line => line.Reason is not (MatchReason.MayBeKnown or MatchReason.Repeated))
            .Where(line => reversal.BookedOn.DayNumber - line.BookedOn.DayNumber is >= 0 and <= Days)
            .InBookingOrder();
        var fitting = before.FindAll(line => line.Amount == -reversal.Amount && Agree(line.Payment, reversal.Payment));
        if (fitting.Count > 0)
        {
            // Of two that read the same, such as an entry that the bank made twice, the one that has booked nothing goes.
            var areAlike = fitting.DistinctBy(line => (line.Name, SepaText.LettersOf(line.Purpose))).Count() == 1;
            return areAlike ? [fitting.FindLast(line => line.Status != LineStatus.Booked) ?? fitting[^1]] : null;
        }

        var id = OwnId.In(reversal.Payment);
        return before.Where(line => id is not null && OwnId.In(line.Payment) is { } other && OwnId.Agree(id, other))
            .GroupBy(line => line.EntryId)
            .LastOrDefault(batch => batch.Sum(line => line.Amount) == -reversal.Amount)?.ToList();
    }

    private static bool Agree(BankPayment original, BankPayment reversal)
    {
        if (OwnId.In(original) is { } id && OwnId.In(reversal) is { } other)
        {
            return OwnId.Agree(id, other);
        }

        if (original.NamesNobody && reversal.NamesNobody)
        {
            return true;
        }

        var isSameParty = original.Iban is not null && reversal.Iban is not null
            ? original.Iban == reversal.Iban
            : original.Name is not null && SepaText.LettersOf(original.Name) == SepaText.LettersOf(reversal.Name);
        var hasNoPurpose = reversal.Purpose is null || reversal.Purpose == reversal.Kind;
        var quotesPurpose = SepaText.LettersOf(reversal.Purpose).Contains(SepaText.LettersOf(original.Purpose), StringComparison.Ordinal);
        return isSameParty && (hasNoPurpose || quotesPurpose);
    }
}
