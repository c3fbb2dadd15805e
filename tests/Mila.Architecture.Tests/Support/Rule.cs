namespace Mila.Architecture.Tests.Support;

/// <summary>A rule that cannot pass by accident: it must apply to something, and it must catch the offenders planted for it.</summary>
internal sealed class Rule<T>(IEnumerable<T> candidates)
{
    public Func<T, bool> AppliesTo { get; init; } = _ => true;

    public required Func<T, bool> Demands { get; init; }

    public void HoldsAndCatches(T planted, params T[] morePlanted)
    {
        Assert.All([planted, .. morePlanted], each => Assert.True(IsOffender(each), $"The rule misses the planted {each}."));
        Assert.True(candidates.Any(AppliesTo), "The rule applies to nothing.");

        List<T> offenders = [.. candidates.Where(IsOffender)];
        Assert.True(offenders.Count == 0, $"The rule is broken by:\n{string.Join('\n', offenders)}");
    }

    private bool IsOffender(T candidate) => AppliesTo(candidate) && !Demands(candidate);
}
