namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>All of a club's categories, by their numbers.</summary>
internal sealed class Categories(IEnumerable<Category> categories)
{
    private readonly Dictionary<Guid, Category> _byId = categories.ToDictionary(category => category.Id);

    public IEnumerable<Category> All =>
        _byId.Values.OrderBy(category => category.Number, StringComparer.Ordinal).ThenBy(category => category.Id);

    public Category this[Guid id] => _byId[id];

    public Category this[StandardCategory key] => _byId.Values.Single(category => category.Standard == key);

    public Category? Find(Guid? id) => id is { } given ? _byId.GetValueOrDefault(given) : null;

    public Phrase NameOf(Guid? id) => Find(id)?.Name ?? Phrase.Of("Without a category");
}
