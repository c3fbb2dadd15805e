namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>What an entry is recognised by.</summary>
internal sealed record Resemblance(bool IsExpense, long? PartyKey, long? WordsKey);

/// <summary>How a person has filed an entry that they did not split.</summary>
/// <param name="PersonName">Of the person whom it names, if the party was that person and not one who pays for many.</param>
internal sealed record Precedent(Resemblance Resemblance, Filing Filing, string? PersonName = null);

internal enum ProposalReason
{
    SameParty,
    SameWords,
    OwnAccount,
    Keyword,
}

internal sealed record Proposal(Filing Filing, ProposalReason Reason, string? PersonName = null);

/// <summary>Proposes a category from what the same party or the same words got last.</summary>
internal sealed class Proposals
{
    // The starts of words, for a club that has filed nothing alike yet.
    private static readonly (bool IsExpense, StandardCategory Category, string[] Words)[] Keywords =
    [
        (false, StandardCategory.Gifts, ["spende", "donation"]),
        (false, StandardCategory.Grants, ["zuschuss", "förder", "foerder"]),
        (false, StandardCategory.Interest, ["zins", "habenzins"]),
        (false, StandardCategory.Sponsors, ["sponsor"]),
        (false, StandardCategory.Move, ["bareinzahlung", "bargeldeinzahlung"]),
        (true, StandardCategory.Move, ["barauszahlung", "bargeldauszahlung"]),
        (true, StandardCategory.BankCharges, ["kontoführung", "kontofuehrung", "entgeltabschluss", "abschluss"]),
        (true, StandardCategory.Rent, ["miete", "hallenmiete", "raummiete", "pacht"]),
        (true, StandardCategory.Utilities, ["strom", "heiz"]),
        (true, StandardCategory.Insurance, ["versicherung", "haftpflicht"]),
        (true, StandardCategory.TrainerAllowance, ["übungsleit", "uebungsleit"]),
        (true, StandardCategory.VolunteerAllowance, ["ehrenamt"]),
        (true, StandardCategory.Dues, ["verbandsbeitrag", "verbandsabgabe"]),
        (true, StandardCategory.Travel, ["fahrtkosten", "reisekosten"]),
        (true, StandardCategory.Postage, ["porto"]),
    ];

    private readonly Categories _categories;
    private readonly HashSet<long?> _ownAccounts;
    private readonly Dictionary<Resemblance, Proposal> _latest = [];

    /// <param name="precedents">Oldest first.</param>
    public Proposals(IEnumerable<Precedent> precedents, Categories categories, IEnumerable<Account> accounts)
    {
        _categories = categories;
        _ownAccounts = [.. accounts.Where(account => account.Iban is not null).Select(account => Likeness.OfParty(account.Iban, null))];
        foreach (var (seen, filing, personName) in precedents.Where(each => IsOffered(each.Filing)))
        {
            var ofNobody = filing with { PersonId = null };
            var ofParty = new Proposal(personName is null ? ofNobody : filing, ProposalReason.SameParty, personName);
            _latest[seen] = ofParty;
            _latest[seen with { WordsKey = null }] = ofParty;
            _latest[seen with { PartyKey = null }] = new(ofNobody, ProposalReason.SameWords);
        }
    }

    public Proposal? For(Entry entry) => For(entry.Resemblance, entry.Text ?? entry.Purpose);

    /// <param name="words">Its text or purpose.</param>
    public Proposal? For(Resemblance entry, string? words)
    {
        if (_ownAccounts.Contains(entry.PartyKey))
        {
            return new(Filing.Under(_categories[StandardCategory.Move]), ProposalReason.OwnAccount);
        }

        var ofParty = entry.PartyKey is null
            ? null
            : _latest.GetValueOrDefault(entry) ?? _latest.GetValueOrDefault(entry with { WordsKey = null });
        if (ofParty is not null)
        {
            return ofParty;
        }

        if (entry.WordsKey is not null && _latest.TryGetValue(entry with { PartyKey = null }, out var ofWords))
        {
            return ofWords;
        }

        return ByKeyword(entry.IsExpense, [.. Likeness.WordsOf(words)]);
    }

    private Proposal? ByKeyword(bool isExpense, List<string> words) => Keywords
        .Where(each => each.IsExpense == isExpense)
        .Where(each => words.Exists(word => each.Words.Any(start => word.StartsWith(start, StringComparison.Ordinal))))
        .Select(each => new Proposal(Filing.Under(_categories[each.Category]), ProposalReason.Keyword))
        .FirstOrDefault(proposal => IsOffered(proposal.Filing));

    // A fee is booked for its member on the statements' page, which a click here would skip.
    private bool IsOffered(Filing filing) => _categories.Find(filing.CategoryId) is { IsArchived: false, IsOfFees: false };
}
