namespace Mila.MembershipFees.Contracts;

public interface IOwed
{
    Guid Id { get; }

    DateOnly DueOn { get; }

    decimal Outstanding { get; }
}

/// <summary>How money is spread over what is owed.</summary>
public static class Allocation
{
    /// <summary>By due date, and on the same day in the order in which they were billed.</summary>
    public static IEnumerable<T> OldestFirst<T>(this IEnumerable<T> items)
        where T : IOwed => items.OrderBy(item => item.DueOn).ThenBy(item => item.Id);

    /// <summary>Pays each item in full, in the order given, until the money runs out.</summary>
    public static List<(T Item, decimal Amount)> Spread<T>(decimal money, IEnumerable<T> items)
        where T : IOwed
    {
        List<(T Item, decimal Amount)> shares = [];
        foreach (var item in items)
        {
            var amount = Math.Min(money, item.Outstanding);
            if (amount > 0)
            {
                shares.Add((item, amount));
                money -= amount;
            }
        }

        return shares;
    }
}
