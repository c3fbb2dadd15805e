using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Statements.Domain;

/// <summary>Every member and paying contact, by what a transfer may say of them.</summary>
/// <param name="aliases">A standing order may still quote the reference or the number that a member had before a merge.</param>
internal sealed class People(IReadOnlyList<PersonWithPayer> everybody, IReadOnlyList<FormerIdentity>? aliases = null)
{
    private readonly Dictionary<Guid, PersonWithPayer> _byId = everybody.ToDictionary(person => person.Id);

    private readonly Lazy<ILookup<string, PersonWithPayer>> _byCode =
        new(() => everybody.ToLookup(person => PaymentReference.CodeOf(person.Id)));

    private readonly Lazy<ILookup<string, PersonWithPayer>> _byDigits = new(() => everybody
        .Where(person => person.MemberNumber is not null)
        .ToLookup(person => WithoutPadding(person.MemberNumber!)));

    private readonly ILookup<string, Guid> _byFormerCode =
        (aliases ?? []).ToLookup(alias => PaymentReference.CodeOf(alias.Id), alias => alias.MemberId);

    private readonly ILookup<string, Guid> _byFormerNumber =
        (aliases ?? []).ToLookup(alias => alias.MemberNumber, alias => alias.MemberId, StringComparer.OrdinalIgnoreCase);

    // One word of a person's name says too little, but may be all of a firm's.
    private readonly Lazy<ILookup<string, (PersonWithPayer Person, HashSet<string> Words)>> _byLongestWord = new(() => (
        from person in everybody
        let words = SepaText.WordsOf(person.Name)
        where words.Count >= (person.MemberNumber is null ? 1 : 2)
        select (Person: person, Words: words)).ToLookup(named => named.Words.MaxBy(word => word.Length)!));

    private readonly Lazy<ILookup<string?, PersonWithPayer>> _byFirstName = new(() => everybody
        .Where(person => person.MemberNumber is not null)
        .ToLookup(person => SepaText.WordsOf(person.Name.Split(' ', '-')[0]).FirstOrDefault(word => word.Length > 2)));

    public static HashSet<string> WordsIn(BankPayment payment) => SepaText.WordsOf($"{payment.Name} {payment.Purpose}");

    public static bool IsNamedBy(HashSet<string> words, PersonWithPayer person) =>
        SepaText.WordsOf(person.Name) is { Count: > 0 } own && own.IsSubsetOf(words);

    public Guid PayerOf(Guid personId) => _byId.GetValueOrDefault(personId)?.PayerId ?? personId;

    /// <summary>Passes over those who have been deleted.</summary>
    public List<PersonWithPayer> WithIds(IEnumerable<Guid> ids) => [.. ids.Select(_byId.GetValueOrDefault).OfType<PersonWithPayer>()];

    public List<PersonWithPayer> WithReferenceIn(string text) =>
        [.. PaymentReference.CodesIn(text).SelectMany(code => _byCode.Value[code].Concat(WithIds(_byFormerCode[code])))];

    public PersonWithPayer? WithNumber(string number) =>
        WithNumberLike(number).Find(person => string.Equals(person.MemberNumber, number, StringComparison.OrdinalIgnoreCase))
        ?? (WithIds(_byFormerNumber[number].Distinct()) is [var only] ? only : null);

    /// <summary>Whatever zeros and hyphens either has: 77 for 0077.</summary>
    public List<PersonWithPayer> WithNumberLike(string number) => [.. _byDigits.Value[WithoutPadding(number)]];

    /// <param name="firstName">As <see cref="SepaText.WordsOf"/> writes it.</param>
    public List<PersonWithPayer> MembersCalled(string firstName) => [.. _byFirstName.Value[firstName]];

    /// <summary>Those whose whole name is among the words.</summary>
    public List<PersonWithPayer> NamedBy(HashSet<string> words) =>
        [.. from word in words from named in _byLongestWord.Value[word] where named.Words.IsSubsetOf(words) select named.Person];

    /// <summary>For a person's search: those with the most words in common come first, a whole name before a part.</summary>
    public List<PersonWithPayer> Search(string text, int limit)
    {
        var wanted = SepaText.WordsOf(text);
        int ScoreOf(string word) =>
            wanted.Contains(word) ? 2 : wanted.Count(part => part.Length > 2 && word.StartsWith(part, StringComparison.Ordinal));

        var byName =
            from person in everybody
            let own = SepaText.WordsOf(person.Name)
            let score = own.Sum(ScoreOf)
            where score > 0
            orderby own.IsSubsetOf(wanted) descending, score descending, person.Name
            select person;
        return [.. WithNumberLike(text.Trim()).Concat(byName).Distinct().Take(limit)];
    }

    private static string WithoutPadding(string number)
    {
        var compact = BankNumbers.Compact(number);
        var letters = string.Concat(compact.TakeWhile(char.IsLetter));
        return letters + compact[letters.Length..].TrimStart('0');
    }
}
