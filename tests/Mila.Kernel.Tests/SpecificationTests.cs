using Ardalis.Specification;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Kernel.Tests;

public sealed class SpecificationTests
{
    private static readonly IQueryable<string> Names = new[] { "Anna", "Ben", "Berta" }.AsQueryable();

    private static readonly Dictionary<string, Action<ISpecificationBuilder<string>>> Extras = new()
    {
        ["OrderBy"] = query => query.OrderBy(name => name.Length),
        ["Include"] = query => query.Include(name => name.Length),
        ["Include by name"] = query => query.Include("Length"),
        ["IgnoreAutoIncludes"] = query => query.IgnoreAutoIncludes(),
        ["Skip"] = query => query.Skip(0),
        ["Take"] = query => query.Take(0),
        ["Search"] = query => query.Search(name => name, "B%"),
        ["PostProcessingAction"] = query => query.PostProcessingAction(names => names.Reverse()),
        ["AsTracking"] = query => query.AsTracking(),
        ["AsNoTracking"] = query => query.AsNoTracking(),
        ["AsNoTrackingWithIdentityResolution"] = query => query.AsNoTrackingWithIdentityResolution(),
        ["AsSplitQuery"] = query => query.AsSplitQuery(),
        ["IgnoreQueryFilters"] = query => query.IgnoreQueryFilters(),
        ["TagWith"] = query => query.TagWith("names"),
        ["WithCacheKey"] = query => query.WithCacheKey("names"),
    };

    public static TheoryData<string> ExtraNames => [.. Extras.Keys];

    [Fact]
    public void Every_condition_narrows_the_query()
    {
        var specification = new Specification<string>();
        specification.Query.Where(name => name.StartsWith('B')).Where(name => name.Length > 3);

        Assert.Equal(["Berta"], Names.Matching(specification));
    }

    [Theory]
    [MemberData(nameof(ExtraNames))]
    public void Whatever_would_be_ignored_fails(string extra)
    {
        var specification = new Specification<string>();
        Extras[extra](specification.Query);

        Assert.Throws<NotSupportedException>(() => Names.Matching(specification));
    }

    [Fact]
    public void A_projection_fails()
    {
        var specification = new Specification<string, int>();
        specification.Query.Select(name => name.Length);

        Assert.Throws<NotSupportedException>(() => Names.Matching(specification));
    }
}
