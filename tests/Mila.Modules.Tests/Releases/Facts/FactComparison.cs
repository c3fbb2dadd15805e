namespace Mila.Modules.Tests.Releases.Facts;

internal static class FactComparison
{
    // A later release may bring more of these. One more cycle or payment would be a fault.
    private static readonly string[] KindsThatMayGrow = ["history", "setting"];

    /// <returns>A line with <c>-</c> for each fact that is lost, and one with <c>+</c> for each that nobody expected.</returns>
    public static List<string> Differences(IReadOnlyList<ClubFact> expected, IReadOnlyList<ClubFact> found)
    {
        List<string> differences = [];
        var unmatched = found.ToList();
        foreach (var fact in expected)
        {
            var index = unmatched.FindIndex(fact.IsStatedBy);
            if (index < 0)
            {
                differences.Add($"- {fact}");
            }
            else
            {
                unmatched.RemoveAt(index);
            }
        }

        var closedKinds = expected.Select(fact => fact.Kind).Except(KindsThatMayGrow).ToHashSet();
        differences.AddRange(unmatched.Where(fact => closedKinds.Contains(fact.Kind)).Select(fact => $"+ {fact}"));
        return differences;
    }
}
