using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Mila.Modules.Tests.Releases.Facts;

/// <summary>One thing that a club knows, written as one line: <c>member 108 | balance | {"credit":"30.00"}</c>.</summary>
internal sealed record ClubFact(string Subject, string Kind, JsonObject Values)
{
    private const string Separator = " | ";

    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    public static ClubFact Of(string subject, string kind, object values) =>
        new(subject, kind, JsonSerializer.SerializeToNode(values, Readable)!.AsObject());

    public static ClubFact Parse(string line)
    {
        var parts = line.Split(Separator, 3);
        return new(parts[0], parts[1], JsonNode.Parse(parts[2])!.AsObject());
    }

    /// <summary>Whether the other says the same. It may have more fields, at any depth.</summary>
    public bool IsStatedBy(ClubFact other) => Subject == other.Subject && Kind == other.Kind && IsPartOf(Values, other.Values);

    public override string ToString() => string.Join(Separator, Subject, Kind, Values.ToJsonString(Readable));

    private static bool IsPartOf(JsonNode? part, JsonNode? whole)
    {
        if (part is JsonObject fields && whole is JsonObject all)
        {
            return fields.All(field => all.ContainsKey(field.Key) && IsPartOf(field.Value, all[field.Key]));
        }

        if (part is JsonArray items && whole is JsonArray others)
        {
            return items.Count == others.Count && items.Zip(others).All(pair => IsPartOf(pair.First, pair.Second));
        }

        return JsonNode.DeepEquals(part, whole);
    }
}
