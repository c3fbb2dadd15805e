using System.Text.RegularExpressions;

namespace Mila.Architecture.Tests;

/// <summary>The order that <c>dotnet format</c> makes. The compiler cannot check it, and that tool is slow.</summary>
public sealed partial class UsingOrderTests
{
    private static readonly string[] Folders = ["build", "src", "tests"];

    [Fact]
    public void Usings_are_sorted() => new Rule<SourceFile>(SourceFiles())
    {
        Demands = file => IsSorted(Directive().Matches(file.Text)),
    }.HoldsAndCatches(
        new("Alphabet.cs", "using Mila.Testing;\nusing MediatR;"),
        new("SystemFirst.cs", "using Mila.Testing;\nusing System.Text;"),
        new("ShortFirst.cs", "using Mila.Membership.Contracts;\nusing Mila.Membership;"),
        new("PartByPart.cs", "using Mila.MembershipFees;\nusing Mila.Membership.Contracts;"),
        new("GlobalFirst.cs", "using MediatR;\nglobal using Mila.Testing;"),
        new("StaticLater.cs", "using static Mila.Testing.TestBank;\nusing Npgsql;"),
        new("AliasLast.cs", "using Cells = int[];\nusing static Mila.Testing.TestBank;"),
        new("Aliases.cs", "using Values = int[];\nusing Cells = long[];"));

    private static IEnumerable<SourceFile> SourceFiles() => Folders
        .SelectMany(folder => Directory.EnumerateFiles(Path.Combine(Repository.Root, folder), "*.cs", SearchOption.AllDirectories))
        .Where(path => Path.GetFileName(Path.GetDirectoryName(path)) != "Migrations")
        .Select(path => new SourceFile(path, File.ReadAllText(path)));

    private static bool IsSorted(MatchCollection directives) => directives.SequenceEqual(directives
        .OrderBy(directive => !directive.Groups["global"].Success)
        .ThenBy(directive => directive.Groups["alias"].Success)
        .ThenBy(directive => directive.Groups["static"].Success)
        .ThenBy(directive => directive.Groups["name"].Value.Split('.')[0] != "System")
        .ThenBy(directive => directive.Groups["name"].Value, StringComparer.InvariantCulture));

    [GeneratedRegex(@"^(?<global>global )?using (?<static>static )?(?<name>[\w.]+)(?:;|<|(?<alias> =))", RegexOptions.Multiline)]
    private static partial Regex Directive();

    private sealed record SourceFile(string Name, string Text)
    {
        public override string ToString() => $"{Name} (dotnet format mends it)";
    }
}
