using System.Text.RegularExpressions;

namespace Mila.Architecture.Tests;

public sealed partial class TimeTests
{
    [Fact]
    public void The_time_comes_only_from_the_injected_provider() => new Rule<SourceLine>(Product.Lines)
    {
        // The time in an id only orders it, and must go on while a test's clock stands still.
        AppliesTo = line => line.Text.Trim() != "services.TryAddSingleton(TimeProvider.System);" && Path.GetFileName(line.Path) != "Ids.cs",
        Demands = line => !AnotherClock().IsMatch(line.Text),
    }.HoldsAndCatches(
        new("Planted.cs", "var today = DateOnly.FromDateTime(DateTime.Today);"),
        new("Planted.cshtml", "<p>@DateTimeOffset.UtcNow</p>"),
        new("Planted.cs", "var now = TimeProvider.System.GetUtcNow();"),
        new("Planted.cs", "WHERE expires_at < now()"),
        new("Planted.cs", "WHERE exit_date < CURRENT_DATE"));

    [GeneratedRegex(@"DateTime(Offset)?\.(Now|UtcNow|Today)\b|TimeProvider\.System|\b(now|NOW)\(\)|\b(?i:current_(date|timestamp))\b")]
    private static partial Regex AnotherClock();
}
