namespace Mila.Modules.Tests.Releases.Facts;

/// <summary>What an update changes on purpose in a stored club. A fact here needs only the fields that tell it from others.</summary>
/// <param name="Version">The release that made the club.</param>
internal sealed record Correction(string Version, string Club)
{
    /// <summary>Recorded facts that no longer hold. Each must mean exactly one.</summary>
    public string[] Removed { get; init; } = [];

    /// <summary>Facts that must hold after the update.</summary>
    public string[] Added { get; init; } = [];

    /// <summary>Each <c>schema.table</c> or <c>schema.table.column</c> whose rows may differ from the backup's.</summary>
    public string[] Rewritten { get; init; } = [];

    public List<ClubFact> ApplyTo(IEnumerable<ClubFact> recorded)
    {
        var facts = recorded.ToList();
        foreach (var removed in Removed.Select(ClubFact.Parse))
        {
            var count = facts.RemoveAll(removed.IsStatedBy);
            Assert.True(count == 1, $"A correction must remove one recorded fact, but this fits {count}: {removed}");
        }

        return [.. facts, .. Added.Select(ClubFact.Parse)];
    }
}
