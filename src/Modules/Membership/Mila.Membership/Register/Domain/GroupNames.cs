using System.Text.RegularExpressions;

namespace Mila.Membership.Register.Domain;

/// <summary>Several groups in one cell: <c>Board, "Youth, U12"</c>. A name that holds a separator stands in quotes.</summary>
internal static partial class GroupNames
{
    public static string Join(IEnumerable<string> names) =>
        string.Join(", ", names.Select(name => name.AsSpan().ContainsAny(",;|\"") ? $"\"{name.Replace("\"", "\"\"")}\"" : name));

    public static IEnumerable<string> Split(string cell) => Names().Matches(cell)
        .Select(name => TypedText.Line(name.Groups["quoted"].Success ? name.Groups["quoted"].Value.Replace("\"\"", "\"") : name.Value))
        .OfType<string>();

    [GeneratedRegex("""\s*"(?<quoted>(?:[^"]|"")*)"\s*(?=[,;|\n]|$)|[^,;|\n]+""")]
    private static partial Regex Names();
}
