using Ardalis.Specification;

namespace Mila.SharedKernel.Infrastructure.Database;

/// <summary>Mila applies only a specification's conditions. One that asks for more must not seem to work.</summary>
internal static class SpecificationGuard
{
    private const int NotSet = -1;

    public static void DemandOnlyConditions<T>(ISpecification<T> specification)
    {
        if (FindIgnoredPart(specification) is { } part)
        {
            throw new NotSupportedException($"{specification.GetType().Name} asks for {part}. Put that into the query that applies it.");
        }
    }

    private static string? FindIgnoredPart<T>(ISpecification<T> specification)
    {
        (string Name, bool IsAskedFor)[] parts =
        [
            ("ordering", specification.OrderExpressions.Any()),
            ("includes", specification.IncludeExpressions.Any() || specification.IncludeStrings.Any() || specification.IgnoreAutoIncludes),
            ("paging", specification.Skip != NotSet || specification.Take != NotSet),
            ("a search", specification.SearchCriterias.Any()),
            ("a projection", HasProjection(specification)),
            ("post-processing", specification.PostProcessingAction is not null),
            ("tracking", specification.AsTracking || specification.AsNoTracking || specification.AsNoTrackingWithIdentityResolution),
            ("a split query", specification.AsSplitQuery),
            ("no query filters", specification.IgnoreQueryFilters),
            ("tags", specification.QueryTags.Any()),
            ("caching", specification.CacheEnabled),
        ];
        return parts.Where(part => part.IsAskedFor).Select(part => part.Name).FirstOrDefault();
    }

    private static bool HasProjection(object specification) => specification.GetType().GetInterfaces()
        .Any(contract => contract.IsGenericType && contract.GetGenericTypeDefinition() == typeof(ISpecification<,>));
}
