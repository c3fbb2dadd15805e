using System.Text.RegularExpressions;
using Mila.SharedKernel.Web.TagHelpers;

namespace Mila.Architecture.Tests;

/// <summary>An unknown icon would fail its whole page. <c>MenuTests</c> draws those that modules give to the menu.</summary>
public sealed partial class IconTests
{
    [Fact]
    public void Every_icon_exists() => new Rule<SourceLine>(Product.Lines)
    {
        AppliesTo = line => Icon().IsMatch(line.Text),
        Demands = line => Icon().Matches(line.Text).SelectMany(match => match.Groups["name"].Captures).All(name => Exists(name.Value)),
    }.HoldsAndCatches(
        new("Planted.cshtml", """<icon name="home" /><icon name="no-such-icon" />"""),
        new("Planted.cshtml", """<icon name="@(open ? "home" : "no-such-icon")" />"""),
        new("Planted.cshtml", """<empty-state icon="no-such-icon">"""),
        new("Planted.cs", """IconTagHelper.Svg("no-such-icon")"""));

    private static bool Exists(string name) => Record.Exception(() => IconTagHelper.Svg(name)) is null;

    [GeneratedRegex("""(?:<icon name=|\sicon=|Svg\()"(?:(?<name>[\w-]+)"|@\([^"]*\?\s*"(?<name>[\w-]+)"\s*:\s*"(?<name>[\w-]+)")""")]
    private static partial Regex Icon();
}
