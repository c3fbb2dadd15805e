namespace Mila.Payments.Statements.Domain;

/// <summary>
/// Known entries of one day and amount, for a file's entries to claim. A large club has thousands of them, so each is filed under what
/// <see cref="EntryComparison"/> needs to agree, and only those are compared.
/// </summary>
internal sealed class UnclaimedEntries
{
    private readonly Dictionary<(string? Format, Clue Clue, object? Value), LinkedList<(int Position, KnownEntry Entry)>> _filed = [];
    private readonly HashSet<string?> _formats = [];
    private readonly HashSet<KnownEntry> _claimed = [];
    private readonly HashSet<(object Words, EntryShape? Shape, Likeness From, Likeness To)> _inVain = [];
    private readonly ComparisonBudget _budget;

    public UnclaimedEntries(IEnumerable<KnownEntry> entries, ComparisonBudget budget)
    {
        _budget = budget;
        foreach (var (position, entry) in entries.Index())
        {
            _formats.Add(entry.Format);
            foreach (var (clue, value) in CluesOf(entry))
            {
                _filed.TryAdd((entry.Format, clue, value), []);
                _filed[(entry.Format, clue, value)].AddLast((position, entry));
            }
        }
    }

    private enum Clue
    {
        Any,
        Hashes,
        BankReference,
        QuotedId,
        Iban,
        Name,
        Purpose,
        IbanAndPurpose,
        NameAndPurpose,
        Nobody,
    }

    public bool IsEmpty => _formats.Count == 0;

    public static object WordsOf(KnownEntry entry) =>
        (entry.Format, entry.Account, entry.BankReference, entry.QuotedId, entry.IbanHash, entry.NameHash, entry.PurposeHash);

    /// <returns>The first whose likeness lies in the range, or null. It is not given out again.</returns>
    public KnownEntry? Claim(KnownEntry seen, Likeness from, Likeness to)
    {
        var question = (WordsOf(seen), seen.Shape, from, to);
        if (IsEmpty || _inVain.Contains(question))
        {
            return null;
        }

        bool Fits(KnownEntry known)
        {
            _budget.CountOrRefuse(1, known);
            var likeness = EntryComparison.Compare(known, seen);
            return likeness >= from && likeness <= to;
        }

        var found = _formats
            .SelectMany(format => CluesToFollow(seen, format, to).Select(each => First((format, each.Clue, each.Value), Fits)))
            .Where(each => each is not null)
            .MinBy(each => each!.Value.Position)?.Entry;
        if (found is null)
        {
            _inVain.Add(question);
            return null;
        }

        _claimed.Add(found);
        return found;
    }

    private static object HashesOf(KnownEntry entry) => (entry.IbanHash, entry.NameHash, entry.PurposeHash);

    private static IEnumerable<(Clue Clue, object? Value)> CluesOf(KnownEntry entry) =>
    [
        (Clue.Any, null),
        (Clue.Hashes, HashesOf(entry)),
        (Clue.BankReference, entry.BankReference),
        (Clue.QuotedId, entry.QuotedId),
        (Clue.Iban, entry.IbanHash),
        (Clue.Name, entry.NameHash),
        (Clue.Purpose, entry.PurposeHash),
        (Clue.IbanAndPurpose, (entry.IbanHash, entry.PurposeHash)),
        (Clue.NameAndPurpose, (entry.NameHash, entry.PurposeHash)),
        (Clue.Nobody, entry.NamesNobody),
    ];

    // Every entry of the format that is not filed under one of these is less alike than is asked for.
    private static IEnumerable<(Clue Clue, object? Value)> CluesToFollow(KnownEntry seen, string? format, Likeness atLeast)
    {
        IEnumerable<(Clue, object?)> identical =
            [(Clue.Hashes, HashesOf(seen)), .. IfGiven(Clue.BankReference, seen.BankReference), .. IfGiven(Clue.QuotedId, seen.QuotedId)];
        return atLeast switch
        {
            Likeness.Identical => identical,
            Likeness.Same => identical.Concat(CluesToSame(seen)),
            _ => identical.Concat(CluesToUnsure(seen, format)),
        };
    }

    private static List<(Clue, object?)> CluesToSame(KnownEntry seen)
    {
        if (seen.NamesNobody)
        {
            return seen is { Shape: EntryShape.Single, QuotedId: null } ? [(Clue.Purpose, seen.PurposeHash)] : [(Clue.Any, null)];
        }

        // A sum that names nobody is the same by its purpose, or by the run that both quote.
        (int? Iban, int? Name, int? Purpose) nameless = (null, null, seen.PurposeHash);
        List<(Clue, object?)> clues = [seen.QuotedId is null ? (Clue.Hashes, nameless) : (Clue.Nobody, true)];
        clues.AddRange(seen.IbanHash is null ? [] : [(Clue.IbanAndPurpose, (seen.IbanHash, seen.PurposeHash))]);
        clues.AddRange(seen.NameHash is null ? [] : [(Clue.NameAndPurpose, (seen.NameHash, seen.PurposeHash))]);
        return clues;
    }

    private static IEnumerable<(Clue, object?)> CluesToUnsure(KnownEntry seen, string? format)
    {
        if (seen.NamesNobody || TableReading.AreOfOneTable(format, seen.Format))
        {
            return [(Clue.Any, null)];
        }

        if (format == seen.Format)
        {
            return [(Clue.Nobody, true)];
        }

        return seen.IbanHash is null
            ? [(Clue.Name, seen.NameHash), (Clue.Name, null), (Clue.Purpose, seen.PurposeHash)]
            : [(Clue.Iban, seen.IbanHash), (Clue.Iban, null)];
    }

    private static IEnumerable<(Clue, object?)> IfGiven(Clue clue, string? value) => value is null ? [] : [(clue, value)];

    private (int Position, KnownEntry Entry)? First((string?, Clue, object?) key, Func<KnownEntry, bool> fits)
    {
        var node = _filed.GetValueOrDefault(key)?.First;
        while (node is not null)
        {
            var next = node.Next;
            if (_claimed.Contains(node.Value.Entry))
            {
                node.List!.Remove(node);
            }
            else if (fits(node.Value.Entry))
            {
                return node.Value;
            }

            node = next;
        }

        return null;
    }
}
