using Mila.SharedKernel;

namespace Mila.Kernel.Tests;

public sealed class IdsTests
{
    [Fact]
    public void Ids_are_UUIDs_of_version_7_that_sort_in_the_order_they_were_made()
    {
        var ids = Make(20_000);

        // PostgreSQL compares a UUID's bytes, and so its text.
        Assert.Equal(ids, ids.OrderBy(id => id.ToString(), StringComparer.Ordinal));
        Assert.All(ids, id => Assert.Equal((7, 0b10), (id.Version, id.Variant >> 2)));
    }

    [Fact]
    public async Task Threads_never_draw_the_same_place_in_the_order()
    {
        var made = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => Make(20_000))));

        Assert.Equal(80_000, made.SelectMany(ids => ids).DistinctBy(TimeAndCounterOf).Count());
    }

    private static List<Guid> Make(int count) => [.. Enumerable.Range(0, count).Select(_ => Ids.Next())];

    private static string TimeAndCounterOf(Guid id) => id.ToString("N")[..16];
}
