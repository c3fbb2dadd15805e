namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>What a column says about its dates with slashes or hyphens, such as <c>03/04/2024</c>.</summary>
public enum DateOrder
{
    /// <summary>No value depends on the order.</summary>
    Irrelevant,

    /// <summary>Every value fits both orders: ask.</summary>
    Undecidable,
    DayFirst,
    MonthFirst,

    /// <summary>Some values fit only one order and some only the other: ask.</summary>
    Contradictory,
}

public static class DateOrders
{
    public static bool NeedsAsking(this DateOrder order) => order is DateOrder.Undecidable or DateOrder.Contradictory;

    internal static DateOrder Combine(DateOrder one, DateOrder other) => (one, other) switch
    {
        (DateOrder.Irrelevant, _) => other,
        (_, DateOrder.Irrelevant or DateOrder.Undecidable) => one,
        (DateOrder.Undecidable, _) => other,
        _ => one == other ? one : DateOrder.Contradictory,
    };
}
