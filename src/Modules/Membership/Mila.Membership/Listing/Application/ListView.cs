namespace Mila.Membership.Listing.Application;

/// <summary>One way of looking at the list, as an address or an API call asks for it.</summary>
/// <param name="Parameters">Those that Mila understood, in their stored spelling.</param>
/// <param name="Faults">Why it left the others out. The API answers with them.</param>
/// <param name="SortedIds">Those in the actor's scope that match.</param>
internal sealed record ListView(
    IReadOnlyDictionary<string, string> Parameters,
    IReadOnlyList<Error> Faults,
    IReadOnlyList<ListColumn> Columns,
    IReadOnlyList<ListFilter> Filters,
    Paging Paging,
    SortedIds SortedIds,
    Func<CancellationToken, Task<int>> CountAsync)
{
    public const string Query = "query";
    public const string SortField = "sort_field";
    public const string SortOrder = "sort_order";
    public const string ColumnKeys = "columns";
    public const string Page = "page";
    public const string PageSize = "page_size";
    public const string DefaultSortField = "first_name";

    /// <summary>The faults of the search and the filters. Without those, the list holds members whom nobody has asked for.</summary>
    public IReadOnlyList<Error> LostFilters => [.. Faults.Where(fault => fault.Field is not (SortField or SortOrder or Page or PageSize))];

    public static Error FilterIsLost { get; } =
        Error.Conflict("filter_lost", Phrase.Of("Nothing was done, since a filter of this list no longer works."));

    public static string UrlOf(IEnumerable<KeyValuePair<string, string>> parameters)
    {
        var pairs = parameters.Select(each => $"{Uri.EscapeDataString(each.Key)}={Uri.EscapeDataString(each.Value)}");
        return $"/members?{string.Join('&', pairs)}".TrimEnd('?');
    }

    public async Task<Paged<Guid>> PageAsync(Paging paging, CancellationToken cancellation)
    {
        var ids = await SortedIds.PageAsync(paging, cancellation);
        return new(ids, paging, paging.TotalIfLast(ids.Count) ?? await CountAsync(cancellation));
    }

    /// <summary>A row of cells for each member.</summary>
    public async Task<List<Cell[]>> CellsAsync(
        IReadOnlyList<ListColumn> columns, IReadOnlyList<MemberRecord> members, CancellationToken cancellation)
    {
        var rows = members.Select(_ => new Cell[columns.Count]).ToList();
        foreach (var (index, column) in columns.Index())
        {
            foreach (var (row, cell) in rows.Zip(await column.CellsAsync(members, Parameters, cancellation)))
            {
                row[index] = cell;
            }
        }

        return rows;
    }
}
