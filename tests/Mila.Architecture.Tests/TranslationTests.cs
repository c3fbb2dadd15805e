using System.Text.Json;
using System.Text.RegularExpressions;

namespace Mila.Architecture.Tests;

/// <summary>Finds every English text in the sources and holds it against the German files.</summary>
public sealed partial class TranslationTests
{
    // A text that is too long for a line is written as literals joined by plus signs.
    private const string Piece = """
        "(?:[^"\\]|\\.)*"
        """;

    private const string Literal = $@"(?<text>(?>{Piece}(?:\s*\+\s*{Piece})*))";

    private const string Translating = @"(?:Phrase\.Of\(|\bT\[|[tT]ranslator\[)\s*";

    private static readonly ILookup<string, string> Used = Repository.SourceFiles("*.cs*")
        .SelectMany(file => TextsIn(File.ReadAllText(file)), (file, text) => (text, Project: ProjectOf(file)))
        .ToLookup(found => found.text, found => found.Project);

    private static readonly List<(string English, string German, string Project)> Translated =
    [
        .. Repository.SourceFiles("*.de.json").SelectMany(
            file => JsonSerializer.Deserialize<Dictionary<string, string>>(File.ReadAllText(file))!,
            (file, entry) => (entry.Key, entry.Value, ProjectOf(file))),
    ];

    [Fact]
    public void Every_text_is_translated_in_its_own_project_or_outside_the_modules()
    {
        var projects = Translated.ToLookup(entry => entry.English, entry => entry.Project);

        Assert.NotEmpty(Used);
        AssertNone(
            from text in Used
            from project in text.Distinct()
            where
                !projects[text.Key]
                    .Any(found => found == project || found == "Host" || found.StartsWith("Mila.SharedKernel", StringComparison.Ordinal))
            select $"{project}: {text.Key}");
    }

    [Fact]
    public void Every_translation_is_used() =>
        AssertNone(Translated.Where(entry => !Used.Contains(entry.English)).Select(entry => $"{entry.Project}: {entry.English}"));

    [Fact]
    public void A_text_has_one_translation() => AssertNone(Translated
        .GroupBy(entry => entry.English).Where(text => text.DistinctBy(entry => entry.German).Count() > 1)
        .Select(text => $"{text.Key}: {string.Join(" | ", text.Select(entry => $"{entry.German} ({entry.Project})"))}"));

    [Fact]
    public void A_translation_has_the_placeholders_of_its_text() => AssertNone(Translated
        .Where(entry => !PlaceholdersOf(entry.English).SetEquals(PlaceholdersOf(entry.German)) || string.IsNullOrWhiteSpace(entry.German))
        .Select(entry => entry.English));

    [Fact]
    public void No_text_is_put_together_before_it_is_translated() =>
        AssertNone(
            Repository
                .SourceFiles("*.cs*")
                .SelectMany(file => ComposedText().Matches(File.ReadAllText(file)), (file, found) => $"{file}: {found}"));

    [Theory]
    [InlineData("guide.md", false)]
    [InlineData("anleitung.md", true)]
    public void Every_bold_word_of_the_staff_guide_is_a_text_of_the_screens(string guide, bool isGerman)
    {
        var labels = Bold().Matches(File.ReadAllText(Path.Combine(Repository.Root, "docs", guide)))
            .Select(bold => bold.Groups[1].Value.Replace("…", "{0}")).ToList();

        Assert.NotEmpty(labels);
        AssertNone(labels.Except(Translated.Select(entry => isGerman ? entry.German : entry.English)));
    }

    [Fact]
    public void Texts_are_found_in_each_way_of_writing_them() => Assert.Equal(
        ["a", "b \"c\"", "d", "e", "f", "g", "h", "i j"],
        TextsIn("""
            Phrase.Of("a", 1) @T["b \"c\""] translator["d"] Phrase.Count(rows.Count(r => r.Is("x")), "e", "f")
            T.Count(2, "g", "h") map["no"] Phrase.Of("i " + "j")
            """));

    [Theory]
    [InlineData("""Phrase.Of("a" + name)""", true)]
    [InlineData("""Phrase.Of("a" + "b" + name)""", true)]
    [InlineData("""Phrase.Of("a" + "b", name)""", false)]
    public void Only_literals_may_be_joined(string source, bool isComposed) => Assert.Equal(isComposed, ComposedText().IsMatch(source));

    private static void AssertNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults.Order().Prepend("")));

    private static IEnumerable<string> TextsIn(string source) =>
        from match in Text().Matches(source)
        from capture in match.Groups["text"].Captures
        select string.Concat(Pieces().Matches(capture.Value).Select(piece => Regex.Unescape(piece.Value[1..^1])));

    private static HashSet<string> PlaceholdersOf(string template) => [.. Placeholder().Matches(template).Select(match => match.Value)];

    private static string ProjectOf(string path) =>
        Path.GetDirectoryName(path) is { } folder && Directory.EnumerateFiles(folder, "*.csproj").Any()
            ? Path.GetFileName(folder).Replace(".Contracts", "")
            : ProjectOf(Path.GetDirectoryName(path)!);

    [GeneratedRegex($$"""{{Translating}}{{Literal}}|(?:Phrase|\bT|[tT]ranslator)\.Count\([^;{]*?,\s*{{Literal}},\s*{{Literal}}""")]
    private static partial Regex Text();

    [GeneratedRegex($$"""{{Translating}}(?:\$"|{{Literal}}\s*\+|[^"\]\),;]*\s\?\s*")""")]
    private static partial Regex ComposedText();

    [GeneratedRegex(Piece)]
    private static partial Regex Pieces();

    [GeneratedRegex(@"\*\*([^*]+)\*\*")]
    private static partial Regex Bold();

    [GeneratedRegex(@"\{\d+")]
    private static partial Regex Placeholder();
}
