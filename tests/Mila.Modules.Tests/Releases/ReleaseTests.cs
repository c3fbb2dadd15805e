using System.Text.Json.Nodes;

namespace Mila.Modules.Tests.Releases;

public sealed class ReleaseTests : ClubTest
{
    public static TheoryData<string> Versions => [.. Release.Versions];

    [Fact]
    public void The_present_version_or_the_one_before_it_is_on_record()
    {
        var present = Version.Parse(Release.PresentVersion);
        var latest = Release.Versions.Select(Version.Parse).Max()!;

        Version[] allowed =
        [
            latest,
            new(latest.Major, latest.Minor, latest.Build + 1),
            new(latest.Major, latest.Minor + 1, 0),
            new(latest.Major + 1, 0, 0),
        ];
        Assert.True(allowed.Contains(present), $"A release between {latest} and {present} was not recorded by scripts/record-release.");
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task The_api_of_every_release_still_holds(string version) =>
        AssertNone(ApiBreaks(await File.ReadAllTextAsync(new Release(version).ApiDocument), await Release.ReadApiDocumentAsync(Club)));

    [Theory]
    [MemberData(nameof(Versions))]
    public void The_commands_of_every_release_still_hold(string version) =>
        AssertNone(HelpPromises.Read(File.ReadAllText(new Release(version).Help)).BrokenBy(HelpPromises.Read(Release.ReadHelp())));

    private static void AssertNone(List<string> breaks) => Assert.True(breaks.Count == 0, string.Join('\n', breaks));

    private static List<string> ApiBreaks(string before, string after) =>
        new ApiPromises(JsonNode.Parse(before)!).Read().BrokenBy(new ApiPromises(JsonNode.Parse(after)!).Read());
}
