using System.Text.Json.Nodes;

namespace Mila.Modules.Tests.Releases;

/// <summary>Release 0.1.0 itself restored each of its clubs, billed it on 25 December 2026, and exported the new cycles.</summary>
public sealed class BilledAsBeforeTests
{
    private static readonly string[] Fields = ["member_number", "cycle_start", "cycle_end", "fee_type", "amount"];

    [Theory]
    [InlineData(Release.DemoClub)]
    [InlineData(Release.MoneyClub)]
    public async Task A_club_of_the_first_release_gets_the_cycles_that_this_release_gave_it(string name)
    {
        var release = new Release("0.1.0");
        await using var club = await TestClub.CreateAsync(migrated: false);
        await new StoredClub(release, name).LoadAsync(club);
        club.SetTime("2026-12-25 12:00");

        await club.RunAsync("fees", "generate");

        var cycles = JsonNode.Parse((await club.RunAsync("fees", "export", "--format", "json")).Output)!.AsArray();
        var billed = cycles.Where(cycle => string.CompareOrdinal($"{cycle!["cycle_start"]}", "2025-06-15") > 0)
            .Select(cycle => string.Join(" | ", Fields.Select(field => cycle![field])));
        Assert.Equal(File.ReadLines(Path.Combine(release.Folder, $"{name}.billed")), billed.Order(StringComparer.Ordinal));
    }
}
