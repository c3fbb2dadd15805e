using System.Text.Json.Nodes;

namespace Mila.Accounts.Ways;

/// <summary>Reads what providers say, which differ in whether a value is a text, a number, a flag or a list.</summary>
internal static class Claims
{
    public static string? Text(this JsonNode? claims, string name) =>
        claims is JsonObject all && all[name] is JsonValue value ? TypedText.Line(value.ToString()) : null;

    public static bool IsTrue(this JsonNode? claims, string name) => claims.Text(name) == "true";

    /// <param name="path">A claim's name, or a path into one, such as <c>realm_access.roles</c>.</param>
    /// <returns>Null if the claim is missing, which is not the same as an empty list.</returns>
    public static IEnumerable<string?>? Texts(this JsonNode? claims, string path) =>
        ((claims as JsonObject)?[path] ?? path.Split('.').Aggregate(claims, (node, step) => (node as JsonObject)?[step])) switch
        {
            JsonArray list => list.Select(item => item?.ToString()),
            JsonValue single => [single.ToString()],
            _ => null,
        };

    /// <summary>A setting that lists words, separated by spaces or commas.</summary>
    public static string[] Words(string setting) => setting.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
}
