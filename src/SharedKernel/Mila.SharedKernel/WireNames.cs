using System.Collections.Frozen;
using System.Text.Json;

namespace Mila.SharedKernel;

/// <summary>The snake_case names under which fields and enum values appear in URLs, JSON, commands and the database.</summary>
public static class WireNames
{
    public static string Of(string identifier) => JsonNamingPolicy.SnakeCaseLower.ConvertName(identifier);

    public static string WireName<TEnum>(this TEnum value)
        where TEnum : struct, Enum => Table<TEnum>.Names[value];

    public static IEnumerable<string> All<TEnum>()
        where TEnum : struct, Enum => Enum.GetValues<TEnum>().Select(WireName);

    public static Result<TEnum> Parse<TEnum>(string? name, string? field = null)
        where TEnum : struct, Enum =>
        Table<TEnum>.Values.TryGetValue(name?.Trim() ?? "", out var value) ? value : FieldErrors.NotOneOf(field, name, All<TEnum>());

    private static class Table<TEnum>
        where TEnum : struct, Enum
    {
        public static readonly FrozenDictionary<TEnum, string> Names =
            Enum.GetValues<TEnum>().ToFrozenDictionary(value => value, value => Of(value.ToString()));

        public static readonly FrozenDictionary<string, TEnum> Values =
            Names.ToFrozenDictionary(pair => pair.Value, pair => pair.Key, StringComparer.OrdinalIgnoreCase);
    }
}
