using System.Text.Json.Nodes;

namespace Mila.Modules.Tests.Releases;

/// <summary>Reads routes, parameters, fields, types and choices from an OpenAPI 3.0 document.</summary>
internal sealed class ApiPromises(JsonNode document)
{
    private readonly Promises _promises = new();
    private readonly HashSet<string> _entered = [];

    public Promises Read()
    {
        foreach (var (path, methods) in MembersOf(document["paths"]))
        {
            foreach (var (method, operation) in MembersOf(methods))
            {
                ReadOperation(_promises.Offer($"{method.ToUpperInvariant()} {path}"), operation!);
            }
        }

        return _promises;
    }

    private static JsonObject MembersOf(JsonNode? node) => node as JsonObject ?? [];

    private static IEnumerable<JsonNode> ItemsOf(JsonNode? node) => (node as JsonArray ?? []).OfType<JsonNode>();

    private void ReadOperation(string route, JsonNode operation)
    {
        _promises.Offer($"{route} is called {operation["operationId"]}");
        foreach (var parameter in ItemsOf(operation["parameters"]))
        {
            ReadSchema($"{route} {parameter["in"]} {parameter["name"]}", parameter["schema"], isInput: true);
            if ((bool?)parameter["required"] == true)
            {
                _promises.Demand(route, $"requires {parameter["name"]}");
            }
        }

        foreach (var (type, content) in MembersOf(operation["requestBody"]?["content"]))
        {
            ReadSchema($"{route} takes {type} $", content!["schema"], isInput: true);
        }

        foreach (var (status, response) in MembersOf(operation["responses"]))
        {
            _promises.Offer($"{route} answers {status}");
            foreach (var (type, content) in MembersOf(response!["content"]))
            {
                ReadSchema($"{route} answers {status} {type} $", content!["schema"], isInput: false);
            }
        }
    }

    private void ReadSchema(string place, JsonNode? node, bool isInput)
    {
        if (node is not JsonObject schema)
        {
            return;
        }

        _promises.Offer(place);
        if ((string?)schema["$ref"] is { } reference && _entered.Add(reference))
        {
            ReadSchema(place, document["components"]!["schemas"]![reference.Split('/')[^1]], isInput);
            _entered.Remove(reference);
        }

        ReadValue(place, schema, isInput);
        foreach (var part in ItemsOf(schema["allOf"]).Concat(ItemsOf(schema["oneOf"])).Concat(ItemsOf(schema["anyOf"])))
        {
            ReadSchema(place, part, isInput);
        }

        foreach (var (name, property) in MembersOf(schema["properties"]))
        {
            ReadSchema($"{place}.{name}", property, isInput);
        }

        ReadSchema($"{place}[]", schema["items"], isInput);
        ReadSchema($"{place}.*", schema["additionalProperties"], isInput);
    }

    private void ReadValue(string place, JsonObject schema, bool isInput)
    {
        if (schema["type"] is { } type)
        {
            _promises.Offer($"{place} is {type} {schema["format"]}".TrimEnd());
        }

        foreach (var choice in ItemsOf(schema["enum"]))
        {
            _promises.Offer($"{place} may be {choice}");
        }

        // What comes in may only become more lenient, and what goes out only more certain.
        foreach (var field in ItemsOf(schema["required"]))
        {
            Note(isDemand: isInput, $"always has {field}");
        }

        if ((bool?)schema["nullable"] == true)
        {
            Note(isDemand: !isInput, "may be null");
        }

        void Note(bool isDemand, string what)
        {
            if (isDemand)
            {
                _promises.Demand(place, what);
            }
            else
            {
                _promises.Offer($"{place} {what}");
            }
        }
    }
}
