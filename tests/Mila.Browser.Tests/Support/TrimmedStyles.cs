using System.Reflection;
using System.Text.RegularExpressions;

namespace Mila.Browser.Tests.Support;

/// <summary>The build keeps the classes of Tabler that it finds in the sources. This notices one that it could not find there.</summary>
internal static partial class TrimmedStyles
{
    private static readonly HashSet<string> LeftOut = FindLeftOut();

    public static bool Lack(string className) => LeftOut.Contains(className);

    private static HashSet<string> FindLeftOut()
    {
        var whole = File.ReadAllText(Path.Combine(Repository.Root, "node_modules/@tabler/core/dist/css/tabler.min.css"));
        using var embedded = new StreamReader(Assembly.Load("mila").GetManifestResourceStream("assets.tabler.css")!);

        // A class that a source names may rightly be gone: Tabler styles some only together with another.
        string[] patterns = ["*.cshtml", "*.cs", "*.js"];
        var texts = patterns.SelectMany(Repository.SourceFiles).Select(File.ReadAllText).Append(embedded.ReadToEnd());
        return [.. ClassSelector().Matches(whole).Select(match => match.Value).Except(texts.SelectMany(WordsIn))];
    }

    private static IEnumerable<string> WordsIn(string text) => Word().Matches(text).Select(match => match.Value);

    [GeneratedRegex(@"[\w-]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=\.)[a-z][\w-]*")]
    private static partial Regex ClassSelector();
}
