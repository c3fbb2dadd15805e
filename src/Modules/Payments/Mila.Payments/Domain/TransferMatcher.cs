using System.Text.RegularExpressions;

namespace Mila.Payments.Domain;

/// <summary>Finds whom a transfer is from. It books what is sure and suggests the rest, keeping count of what is still open.</summary>
internal sealed partial class TransferMatcher
{
    private readonly MandateIndex _mandates;
    private readonly ILookup<Guid, OpenCycle> _open;
    private readonly Dictionary<Guid, decimal> _rest;
    private readonly ILookup<string, Guid> _byCode;
    private readonly ILookup<string, Guid> _byNumber;
    private readonly Lazy<ILookup<string, (Guid Id, HashSet<string> Words)>> _byLongestWord;

    public TransferMatcher(IReadOnlyList<OpenCycle> open, MandateIndex mandates)
    {
        var debtors = open.DistinctBy(cycle => cycle.MemberId).ToList();
        (_mandates, _open) = (mandates, open.Where(cycle => !cycle.IsReserved).ToLookup(cycle => cycle.MemberId));
        _rest = open.ToDictionary(cycle => cycle.Id, cycle => cycle.Rest);
        _byCode = debtors.ToLookup(debtor => PaymentReference.CodeOf(debtor.MemberId), debtor => debtor.MemberId);
        _byNumber = debtors.ToLookup(debtor => debtor.MemberNumber, debtor => debtor.MemberId, StringComparer.OrdinalIgnoreCase);
        _byLongestWord = new(() => debtors.Select(debtor => (debtor.MemberId, Words: SepaText.WordsOf(debtor.MemberName)))
            .Where(debtor => debtor.Words.Count > 1).ToLookup(debtor => debtor.Words.MaxBy(word => word.Length)!));
    }

    /// <returns>What to book; nothing if the line waits.</returns>
    public IReadOnlyList<IncomingMoney> Match(BankLine line, BankPayment payment)
    {
        (MatchReason Reason, List<Guid> Members)[] clues =
        [
            (MatchReason.PaymentReference, [.. PaymentReference.CodesIn(payment.AllText).SelectMany(code => _byCode[code]).Distinct()]),
            (MatchReason.Mandate, _mandates.ByReference(payment)),
            (MatchReason.MemberNumber, ByMemberNumber(payment)),
            (MatchReason.Iban, _mandates.ByIban(payment)),
        ];
        var (reason, members) = Array.Find(clues, clue => clue.Members.Count > 0);
        if (members is null)
        {
            SuggestByName(line, payment);
            return [];
        }

        // More than is owed may be a donation.
        var open = OpenOf(members);
        if (open == 0 || line.Amount > Money.Max || (line.Amount > open && reason != MatchReason.PaymentReference))
        {
            line.Wait(open == 0 ? MatchReason.NothingOpen : MatchReason.MoreThanOpen, members);
            return [];
        }

        return Book(line, reason, members);
    }

    /// <summary>Spreads the money over the members' open cycles, oldest first. What is left is the first member's credit.</summary>
    public IReadOnlyList<IncomingMoney> Book(BankLine line, MatchReason reason, IReadOnlyList<Guid> members)
    {
        var (left, shares) = (line.Amount, members.ToDictionary(member => member, _ => 0m));
        foreach (var cycle in members.SelectMany(member => _open[member]).OrderBy(cycle => cycle.Start))
        {
            var part = Math.Min(left, _rest[cycle.Id]);
            left -= part;
            _rest[cycle.Id] -= part;
            shares[cycle.MemberId] += part;
        }

        shares[members[0]] += left;
        List<IncomingMoney> receipts =
        [
            .. shares
                .Where(share => share.Value > 0)
                .Select(share => new IncomingMoney(Ids.Next(), share.Key, share.Value, line.BookedOn, PaymentMethod.Transfer, [])),
        ];
        line.BookAsTransfer(reason, receipts);
        return receipts;
    }

    private List<Guid> ByMemberNumber(BankPayment payment) =>
    [
        .. MemberNumbers().Matches(payment.Purpose ?? "")
            .SelectMany(match => match.Groups[1].Captures)
            .SelectMany(number => _byNumber[number.Value])
            .Distinct(),
    ];

    private decimal OpenOf(IEnumerable<Guid> members) => members.SelectMany(member => _open[member]).Sum(cycle => _rest[cycle.Id]);

    private void SuggestByName(BankLine line, BankPayment payment)
    {
        var words = SepaText.WordsOf($"{payment.Name} {payment.Purpose}");
        List<Guid> named =
        [
            .. words
                .SelectMany(word => _byLongestWord.Value[word])
                .Where(debtor => debtor.Words.IsSubsetOf(words))
                .Select(debtor => debtor.Id),
        ];
        var fitting = OpenOf(named) == line.Amount ? named : [.. named.Where(member => Owes(member, line.Amount)).Take(1)];
        if (fitting.Count > 0)
        {
            line.Wait(MatchReason.NameAndAmount, fitting);
        }
        else if (named.Count == 1)
        {
            line.Wait(MatchReason.NameOnly, named);
        }
        else
        {
            line.Wait(MatchReason.None);
        }
    }

    private bool Owes(Guid member, decimal amount) => OpenOf([member]) == amount || _open[member].Any(cycle => _rest[cycle.Id] == amount);

    // "Mitgliedsnummer 12", "Mitgl.-Nr. 12 und 13", "member no. 12", but not "Mitgliedsbeitrag 2025".
    [GeneratedRegex("""
        \b(?: mitglieds?[\s-]*(?:nummern?|nr) | mitgl\.?[\s-]*nr | m-?nr | mitglied(?=\s) | member\s*(?:number|no) )
        [\s.:\#]*
        (?: ([a-z]{0,3}-?[0-9]+)\b (?:\s*(?:\+|&|und|and)\s*)? )+
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex MemberNumbers();
}
