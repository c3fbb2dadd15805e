using Microsoft.EntityFrameworkCore;

namespace Mila.Membership.Listing.Application;

/// <summary>
/// Members' ids in an order that is stable across pages. Those without a value come last in both directions, which no index gives;
/// so they may be a query of their own, which runs only once the pages reach them.
/// </summary>
internal sealed class SortedIds(IQueryable<Guid> first, IQueryable<Guid>? last = null)
{
    public SortedIds Among(IReadOnlyList<Guid> ids) => new(first.Where(id => ids.Contains(id)), last?.Where(id => ids.Contains(id)));

    public async Task<Guid[]> AllAsync(CancellationToken cancellation) =>
        [.. await first.ToListAsync(cancellation), .. last is null ? [] : await last.ToListAsync(cancellation)];

    public async Task<List<Guid>> PageAsync(Paging paging, CancellationToken cancellation)
    {
        var ids = await first.Skip(paging.Offset).Take(paging.PageSize).ToListAsync(cancellation);
        if (last is not null && ids.Count < paging.PageSize)
        {
            var passed = ids.Count > 0 || paging.Page == 1 ? 0 : paging.Offset - await first.CountAsync(cancellation);
            ids.AddRange(await last.Skip(Math.Max(passed, 0)).Take(paging.PageSize - ids.Count).ToListAsync(cancellation));
        }

        return ids;
    }
}
