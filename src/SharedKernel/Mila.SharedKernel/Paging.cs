namespace Mila.SharedKernel;

/// <summary>One page of a list.</summary>
public sealed record Paged<T>(IReadOnlyList<T> Items, Paging Paging, int Total)
{
    public Paged<TNext> Map<TNext>(Func<T, TNext> next) => new([.. Items.Select(next)], Paging, Total);
}

/// <param name="Page">Counted from 1.</param>
public sealed record Paging(int Page = 1, int PageSize = Paging.DefaultPageSize)
{
    public const int DefaultPageSize = 50;
    public const int MaxPageSize = 1000;

    public int Offset => (int)Math.Min((Page - 1L) * PageSize, int.MaxValue);

    /// <summary>A page that is not full tells the total, and saves counting.</summary>
    public int? TotalIfLast(int itemsOnPage) => itemsOnPage < PageSize && (itemsOnPage > 0 || Page == 1) ? Offset + itemsOnPage : null;

    /// <summary>For people: a page past the end, as after a bookmark or a deletion, becomes the first.</summary>
    public Paging Within(int total) => Page > LastPage(total) ? this with { Page = 1 } : this;

    public int LastPage(int total) => Math.Max(1, (total + PageSize - 1) / PageSize);
}
