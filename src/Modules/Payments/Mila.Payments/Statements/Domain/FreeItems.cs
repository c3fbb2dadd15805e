namespace Mila.Payments.Statements.Domain;

/// <summary>Finds the first item with a key that is still free, without passing the taken ones again and again.</summary>
/// <param name="isFree">Once false for an item, it stays false.</param>
internal sealed class FreeItems<T>(IEnumerable<T> items, Func<T, object> keyOf, Func<T, bool> isFree)
    where T : class
{
    private readonly Dictionary<object, Queue<T>> _byKey = items.GroupBy(keyOf).ToDictionary(same => same.Key, same => new Queue<T>(same));

    public bool HasKey(object key) => _byKey.ContainsKey(key);

    public T? First(object key)
    {
        var queue = _byKey.GetValueOrDefault(key);
        while (queue is { Count: > 0 } && !isFree(queue.Peek()))
        {
            queue.Dequeue();
        }

        return queue is { Count: > 0 } ? queue.Peek() : null;
    }
}
