namespace Mila.Payments.Statements.Domain;

/// <summary>Leads from anybody to whoever pays for them.</summary>
internal sealed class Households(IReadOnlyList<PersonWithPayer> people)
{
    private readonly Dictionary<Guid, Guid> _payerOf = people.ToDictionary(person => person.Id, person => person.PayerId);

    public static Households None { get; } = new([]);

    public IReadOnlyList<PersonWithPayer> People => people;

    public Guid PayerOf(Guid personId) => _payerOf.GetValueOrDefault(personId, personId);

    /// <summary>Each payer once.</summary>
    public List<Guid> PayersOf(IEnumerable<Guid> personIds) => [.. personIds.Select(PayerOf).Distinct()];
}
