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

    public UnclaimedEntries(IEnumerable<KnownEntry> entries)
    {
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
        Nobody,
    }

    public static object WordsOf(KnownEntry entry) =>
        (entry.Format, entry.Account, entry.BankReference, entry.QuotedId, entry.IbanHash, entry.NameHash, entry.PurposeHash);

    /// <returns>The first whose likeness lies in the range, or null. It is not given out again.</returns>
    public KnownEntry? Claim(KnownEntry seen, Likeness from, Likeness to)
    {
        var question = (WordsOf(seen), seen.Shape, from, to);
        if (_formats.Count == 0 || _inVain.Contains(question))
        {
            return null;
        }

        bool Fits(KnownEntry known) => EntryComparison.Compare(known, seen) is var likeness && likeness >= from && likeness <= to;
        var found = _formats.SelectMany(format => CluesToFollow(seen, format).Select(each => First((format, each.Clue, each.Value), Fits)))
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
        (Clue.Nobody, entry.NamesNobody),
    ];

    // Every entry of the format that is not filed under one of these is different.
    private static IEnumerable<(Clue Clue, object? Value)> CluesToFollow(KnownEntry seen, string? format)
    {
        if (format == seen.Format && !seen.NamesNobody)
        {
            return [(Clue.Hashes, HashesOf(seen)), (Clue.Nobody, true), .. IfGiven(Clue.BankReference, seen.BankReference)];
        }

        return format != seen.Format && seen.IbanHash is not null && !TableReading.AreOfOneTable(format, seen.Format)
            ? [(Clue.Iban, seen.IbanHash), (Clue.Iban, null), .. IfGiven(Clue.QuotedId, seen.QuotedId)]
            : [(Clue.Any, null)];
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
