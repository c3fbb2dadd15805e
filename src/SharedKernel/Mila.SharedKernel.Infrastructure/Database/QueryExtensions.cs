using Ardalis.Specification;
using Microsoft.EntityFrameworkCore;

namespace Mila.SharedKernel.Infrastructure.Database;

public static class QueryExtensions
{
    /// <summary>Narrows a query by a specification's conditions, in SQL.</summary>
    /// <exception cref="NotSupportedException">The specification asks for more than conditions, which would be ignored.</exception>
    public static IQueryable<T> Matching<T>(this IQueryable<T> query, ISpecification<T> specification)
    {
        SpecificationGuard.DemandOnlyConditions(specification);
        foreach (var condition in specification.WhereExpressions)
        {
            query = query.Where(condition.Filter);
        }

        return query;
    }

    /// <summary>One page of an ordered query. A page past the end is empty and still knows the total.</summary>
    public static Task<Paged<T>> ToPageAsync<T>(this IQueryable<T> query, Paging paging, CancellationToken cancellation) =>
        query.ToPageAsync(paging, query, cancellation);

    /// <param name="counted">The same rows without the joins that only sort them.</param>
    public static async Task<Paged<T>> ToPageAsync<T, TRow>(
        this IQueryable<T> query, Paging paging, IQueryable<TRow> counted, CancellationToken cancellation)
    {
        var items = await query.Skip(paging.Offset).Take(paging.PageSize).ToListAsync(cancellation);
        return new(items, paging, paging.TotalIfLast(items.Count) ?? await counted.CountAsync(cancellation));
    }
}
