using System.Text.RegularExpressions;
using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Statements.Domain;

/// <param name="IsSure">Mila books it; otherwise it waits, with these payers as its suggestion.</param>
internal sealed record TransferMatch(MatchReason Reason, IReadOnlyList<Guid> PayerIds, bool IsSure = false);

/// <summary>Says whom a transfer is from. It changes nothing.</summary>
internal sealed partial class TransferMatcher
{
    private readonly MandateIndex _mandates;
    private readonly Households _households;
    private readonly ILookup<string, Guid> _byCode;
    private readonly ILookup<string, Guid> _byNumber;
    private readonly Lazy<ILookup<string, (Guid Id, HashSet<string> Words)>> _byLongestWord;

    public TransferMatcher(IReadOnlyList<OpenItem> open, MandateIndex mandates, Households households)
    {
        var people = open.Select(item => new PersonWithPayer(item.MemberId, item.MemberNumber, item.MemberName, item.PayerId))
            .Concat(households.People)
            .DistinctBy(person => person.Id)
            .ToList();
        var owing = open.Select(item => item.PayerId).ToHashSet();
        _mandates = mandates;
        _households = households;
        _byCode = people.ToLookup(person => PaymentReference.CodeOf(person.Id), person => person.PayerId);
        _byNumber = people.Where(person => person.MemberNumber is not null)
            .ToLookup(person => person.MemberNumber!, person => person.PayerId, StringComparer.OrdinalIgnoreCase);

        // One word of a person's name says too little, but may be all of a firm's.
        _byLongestWord = new(() => (
            from person in people
            let words = SepaText.WordsOf(person.Name)
            where owing.Contains(person.PayerId) && words.Count >= (person.MemberNumber is null ? 1 : 2)
            select (person.PayerId, Words: words)).ToLookup(debtor => debtor.Words.MaxBy(word => word.Length)!));
    }

    public TransferMatch Match(BankPayment payment, OpenAmounts open)
    {
        if (CluesIn(payment).FirstOrDefault(clue => clue.PayerIds.Count > 0) is not { } best)
        {
            return MatchByName(payment, open);
        }

        var owed = open.Of(best.PayerIds);
        if (owed == 0)
        {
            return best with { Reason = MatchReason.NothingOpen };
        }

        // More than is owed may be a donation.
        var mayBeDonation = payment.Amount > owed && best.Reason != MatchReason.PaymentReference;
        if (mayBeDonation || payment.Amount > Money.Max)
        {
            return best with { Reason = MatchReason.MoreThanOpen };
        }

        return best with { IsSure = true };
    }

    // "Mitgliedsnummer 12", "Mitgl.-Nr. 12 und 13", "member no. 12", but not "Mitgliedsbeitrag 2025".
    [GeneratedRegex("""
        \b(?: mitglieds?[\s-]*(?:nummern?|nr) | mitgl\.?[\s-]*nr | m-?nr | mitglied(?=\s) | member\s*(?:number|no) )
        [\s.:\#]*
        (?: ([a-z]{0,3}-?[0-9]+)\b (?:\s*(?:\+|&|und|and)\s*)? )+
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex MemberNumbers();

    /// <summary>The surest first.</summary>
    private IEnumerable<TransferMatch> CluesIn(BankPayment payment)
    {
        var codes = PaymentReference.CodesIn(payment.AllText);
        yield return new(MatchReason.PaymentReference, [.. codes.SelectMany(code => _byCode[code]).Distinct()]);
        yield return new(MatchReason.Mandate, _households.PayersOf(_mandates.ByReference(payment)));

        var numbers = MemberNumbers().Matches(payment.Purpose ?? "").SelectMany(match => match.Groups[1].Captures);
        yield return new(MatchReason.MemberNumber, [.. numbers.SelectMany(number => _byNumber[number.Value]).Distinct()]);
        yield return new(MatchReason.Iban, _households.PayersOf(_mandates.ByIban(payment)));
    }

    private TransferMatch MatchByName(BankPayment payment, OpenAmounts open)
    {
        var words = SepaText.WordsOf($"{payment.Name} {payment.Purpose}");
        var named = words.SelectMany(word => _byLongestWord.Value[word])
            .Where(debtor => debtor.Words.IsSubsetOf(words))
            .Select(debtor => debtor.Id)
            .Distinct()
            .ToList();
        if (open.Of(named) == payment.Amount)
        {
            return new(MatchReason.NameAndAmount, named);
        }

        var fitting = named.FindAll(payerId => open.Fits(payerId, payment.Amount));
        if (fitting.Count > 0)
        {
            return new(MatchReason.NameAndAmount, [fitting[0]]);
        }

        return named.Count == 1 ? new(MatchReason.NameOnly, named) : new(MatchReason.None, []);
    }
}
