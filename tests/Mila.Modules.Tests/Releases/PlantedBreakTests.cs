using System.Text.Json.Nodes;

namespace Mila.Modules.Tests.Releases;

/// <summary>Alters the first release's record, to show that the checks tell a break from an addition.</summary>
public sealed class PlantedBreakTests
{
    private const string Members = "paths|/api/v1/members";
    private const string Schemas = "components|schemas";

    private static readonly Release First = new("0.1.0");

    [Theory]
    [InlineData(Members, null, "gone: GET /api/v1/members")]
    [InlineData($"{Members}|post", null, "gone: POST /api/v1/members")]
    [InlineData($"{Members}|get|parameters", "[]", "gone: GET /api/v1/members query query")]
    [InlineData($"{Schemas}|Cycle|properties|amount", null, ".items[].amount")]
    [InlineData($"{Schemas}|Cycle|properties|amount|type", "\"number\"", ".amount is string")]
    [InlineData($"{Schemas}|Cycle|properties|amount|nullable", "true", ".amount may be null")]
    [InlineData($"{Schemas}|FeeType|properties|interval|enum", """["yearly"]""", ".interval may be monthly")]
    [InlineData($"{Schemas}|MemberInput|required", """["city"]""", "always has city")]
    [InlineData($"{Schemas}|MemberInput|properties|later", """{"type": "string"}""", null)]
    [InlineData("paths|/api/v1/new", """{"get": {"parameters": [{"name": "id", "required": true}]}}""", null)]
    public void Only_a_change_that_breaks_a_client_of_the_api_is_reported(string place, string? json, string? expected)
    {
        var before = JsonNode.Parse(File.ReadAllText(First.ApiDocument))!;
        var (after, steps) = (before.DeepClone(), place.Split('|'));
        var parent = steps[..^1].Aggregate(after, (node, step) => node[step]!).AsObject();
        parent.Remove(steps[^1]);
        if (json is not null)
        {
            parent[steps[^1]] = JsonNode.Parse(json);
        }

        AssertBreaks(expected, new ApiPromises(before).Read().BrokenBy(new ApiPromises(after).Read()));
    }

    [Theory]
    [InlineData("$ mila fees generate", "$ mila fees bill", "gone: mila fees generate")]
    [InlineData("  --replace ", "  --overwrite ", "gone: mila restore --replace")]
    [InlineData("  --replace ", "  --replace <MODE> ", "gone: mila restore --replace takes no value")]
    [InlineData("<dmy|mdy>", "<dmy>", "--date-order takes mdy")]
    [InlineData("--sheet <NAME>", "--sheet <NAME> (REQUIRED)", "new: mila members import requires --sheet")]
    [InlineData("mila backup <FILE>", "mila backup <FILE> <KEY>", "new: mila backup requires argument 2")]
    [InlineData("[default: 240]", "[default: 10]", "--members defaults to 240")]
    [InlineData("  --replace ", "  --quiet  Say nothing\n  --replace  Other words ", null)]
    [InlineData("$ mila doctor", "$ mila new\nUsage:\n  mila new <FILE>\n$ mila doctor", null)]
    public void Only_a_change_that_breaks_a_script_is_reported(string text, string replacement, string? expected)
    {
        var before = File.ReadAllText(First.Help);
        Assert.Contains(text, before);

        AssertBreaks(expected, HelpPromises.Read(before).BrokenBy(HelpPromises.Read(before.Replace(text, replacement))));
    }

    private static void AssertBreaks(string? expected, List<string> breaks)
    {
        if (expected is null)
        {
            Assert.Empty(breaks);
        }
        else
        {
            Assert.Contains(breaks, found => found.EndsWith(expected, StringComparison.Ordinal));
        }
    }
}
