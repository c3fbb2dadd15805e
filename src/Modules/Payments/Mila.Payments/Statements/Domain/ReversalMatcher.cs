using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Statements.Domain;

/// <summary>
/// Finds what a reversal takes back. It changes no line. A bank may reverse a run's thousands of single credits, so the lines are filed
/// under what <see cref="Agree"/> looks at.
/// </summary>
internal sealed class ReversalMatcher
{
    /// <summary>How far back Mila looks by itself.</summary>
    public const int Days = 31;

    private readonly ILookup<object, Candidate> _filed;
    private readonly ComparisonBudget _budget = new();

    public ReversalMatcher(IEnumerable<BankLine> lines) => _filed = lines
        .Where(line => line.Nature != PaymentNature.Reversal && line.Reason is not (MatchReason.MayBeKnown or MatchReason.Repeated))
        .InBookingOrder()
        .Select((line, position) => new Candidate(line, position))
        .SelectMany(candidate => CluesOf(candidate).Select(clue => (Clue: clue, Candidate: candidate)))
        .ToLookup(each => each.Clue, each => each.Candidate);

    private enum Clue
    {
        Id,
        Run,
        Iban,
        Name,
        Nobody,
    }

    /// <summary>Thousands of lines that are alike have used up the budget, so it finds nothing more.</summary>
    public bool HasGivenUp => _budget.IsUsedUp;

    /// <returns>One line, or the lines of an itemised batch; null unless there is no doubt.</returns>
    public List<BankLine>? OriginalOf(BankLine line)
    {
        if (HasGivenUp)
        {
            return null;
        }

        var reversal = new Candidate(line, 0);
        var quoting = Before(line, IdsToFollow(reversal.Id));
        var fitting = quoting.Union(Before(line, PartiesToFollow(reversal)))
            .Where(each => each.Line.Amount == -line.Amount && Agree(each, reversal))
            .ToList();
        if (fitting.Count > 0)
        {
            // Of two that read the same, such as an entry that the bank made twice, the one that has booked nothing goes.
            var areAlike = fitting.TrueForAll(each => each.Line.Name == fitting[0].Line.Name && each.Purpose == fitting[0].Purpose);
            return areAlike ? [fitting.MaxBy(each => (each.Line.Status != LineStatus.Booked, each.Position))!.Line] : null;
        }

        return quoting.OrderBy(each => each.Position).Select(each => each.Line)
            .GroupBy(each => each.EntryId)
            .LastOrDefault(batch => batch.Sum(each => each.Amount) == -line.Amount)?.ToList();
    }

    private static IEnumerable<object> CluesOf(Candidate candidate)
    {
        var parties = PartiesOf(candidate, candidate.Line.Amount, quotesId: candidate.Id is not null);
        return candidate.Id is { } id ? [.. parties, (Clue.Id, id), (Clue.Run, OwnId.RunOf(id))] : parties;
    }

    private static IEnumerable<object> PartiesOf(Candidate candidate, decimal amount, bool quotesId)
    {
        if (candidate.Line.Iban is { } iban)
        {
            yield return (Clue.Iban, amount, quotesId, iban);
        }

        if (candidate.Line.Name is not null)
        {
            yield return (Clue.Name, amount, quotesId, candidate.Name);
        }

        if (candidate.NamesNobody)
        {
            yield return (Clue.Nobody, amount, quotesId, "");
        }
    }

    private static IEnumerable<object> IdsToFollow(string? id)
    {
        if (id is null)
        {
            return [];
        }

        return OwnId.IsOfDebit(id) ? [(Clue.Id, id), (Clue.Id, OwnId.RunOf(id))] : [(Clue.Run, id)];
    }

    // Where both quote an id, only that counts.
    private static IEnumerable<object> PartiesToFollow(Candidate reversal)
    {
        var withoutId = PartiesOf(reversal, -reversal.Line.Amount, quotesId: false);
        return reversal.Id is null ? withoutId.Concat(PartiesOf(reversal, -reversal.Line.Amount, quotesId: true)) : withoutId;
    }

    private static bool Agree(Candidate original, Candidate reversal)
    {
        if (original.Id is not null && reversal.Id is not null)
        {
            return OwnId.Agree(original.Id, reversal.Id);
        }

        if (original.NamesNobody && reversal.NamesNobody)
        {
            return true;
        }

        var isSameParty = original.Line.Iban is not null && reversal.Line.Iban is not null
            ? original.Line.Iban == reversal.Line.Iban
            : original.Line.Name is not null && original.Name == reversal.Name;
        var hasNoPurpose = reversal.Line.Purpose is null || reversal.Line.Purpose == reversal.Line.Kind;
        return isSameParty && (hasNoPurpose || reversal.Purpose.Contains(original.Purpose, StringComparison.Ordinal));
    }

    private List<Candidate> Before(BankLine reversal, IEnumerable<object> clues)
    {
        var filed = clues.SelectMany(clue => _filed[clue]).ToList();
        _budget.Count(filed.Count);
        return filed.FindAll(each => !each.Line.IsPaired && reversal.BookedOn.DayNumber - each.Line.BookedOn.DayNumber is >= 0 and <= Days);
    }

    private sealed class Candidate(BankLine line, int position)
    {
        public BankLine Line => line;

        public int Position => position;

        public string? Id { get; } = OwnId.In(line.Payment);

        public bool NamesNobody { get; } = line.Payment.NamesNobody;

        public string Name { get; } = SepaText.LettersOf(line.Name);

        public string Purpose { get; } = SepaText.LettersOf(line.Purpose);
    }
}
