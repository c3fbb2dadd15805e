using System.Text.Json.Nodes;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace Mila.SharedKernel.Web.Api;

/// <summary>Query parameters that a route reads from the request itself, for the OpenAPI document.</summary>
public sealed record ReadsParameters(params IReadOnlyList<(string Name, string Description)> Parameters);

/// <summary>The route's request body is a file, whatever its content type.</summary>
public sealed record TakesFile;

/// <summary>The OpenAPI document, made from the routes. It is told what Mila's JSON converters hide from it.</summary>
internal static class ApiDescription
{
    public const string Path = $"{ApiCall.Root}/openapi.json";

    private const string Problem = "Problem";

    // Whatever is not here is a plain string.
    private static readonly Dictionary<Type, (JsonSchemaType Kind, string? Format)> Scalars = new()
    {
        [typeof(bool)] = (JsonSchemaType.Boolean, null),
        [typeof(int)] = (JsonSchemaType.Integer, null),
        [typeof(long)] = (JsonSchemaType.Integer, null),
        [typeof(DateOnly)] = (JsonSchemaType.String, "date"),
        [typeof(DateTimeOffset)] = (JsonSchemaType.String, "date-time"),
        [typeof(Guid)] = (JsonSchemaType.String, "uuid"),
    };

    public static IServiceCollection AddApiDescription(this IServiceCollection services) => services.AddOpenApi(options =>
    {
        // More client generators read 3.0 than 3.1.
        options.OpenApiVersion = OpenApiSpecVersion.OpenApi3_0;
        options.ShouldInclude = route => $"/{route.RelativePath}".StartsWith(ApiCall.Root, StringComparison.Ordinal);
        options.CreateSchemaReferenceId = info => InnerOf(info.Type) != info.Type || info.Type.IsEnum
            ? null
            : OpenApiOptions.CreateDefaultSchemaReferenceId(info)?.Replace("Json", "");
        options.AddSchemaTransformer((schema, context, _) => Done(() => Describe(schema, context.JsonTypeInfo.Type)));
        options.AddOperationTransformer((operation, context, _) => Done(() => Describe(operation, context)));
        options.AddDocumentTransformer((document, _, _) => Done(() => Describe(document)));
    });

    private static Task Done(Action describe)
    {
        describe();
        return Task.CompletedTask;
    }

    private static Type InnerOf(Type type) => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Optional<>)
        ? InnerOf(type.GenericTypeArguments[0])
        : Nullable.GetUnderlyingType(type) ?? type;

    private static void Describe(OpenApiSchema schema, Type type)
    {
        var inner = InnerOf(type);
        if (inner == type && !inner.IsEnum && inner != typeof(decimal))
        {
            // Whatever an input leaves out stays as it is.
            schema.Required = type.Name.EndsWith("Input", StringComparison.Ordinal) ? null : schema.Required;
            return;
        }

        var (kind, format) = Scalars.GetValueOrDefault(inner, (JsonSchemaType.String, null));
        schema.Type = inner == type ? kind : kind | JsonSchemaType.Null;
        schema.Format = format;
        schema.Description = inner == typeof(decimal) ? "Euros, such as \"60.00\"" : schema.Description;
        schema.Enum = inner.IsEnum ? [.. Enum.GetNames(inner).Select(JsonNode (name) => WireNames.Of(name))] : null;
        schema.Default = null;
    }

    private static void Describe(OpenApiOperation operation, OpenApiOperationTransformerContext context)
    {
        var steps = context.Description.RelativePath!.Split('/', StringSplitOptions.RemoveEmptyEntries)[2..];
        var words = steps.Where(step => !step.StartsWith('{')).SelectMany(step => step.Split('-')).ToList();
        if (steps[^1].StartsWith('{'))
        {
            words.AddRange(["by", "id"]);
        }

        operation.OperationId =
            context.Description.HttpMethod!.ToLowerInvariant()
            + string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        operation.Tags = new HashSet<OpenApiTagReference> { new(steps[0], context.Document) };
        operation.Responses!["default"] = new OpenApiResponse
        {
            Description = "A refusal or a failure",
            Content = new Dictionary<string, OpenApiMediaType>
            {
                ["application/problem+json"] = new() { Schema = new OpenApiSchemaReference(Problem, context.Document) },
            },
        };

        var metadata = context.Description.ActionDescriptor.EndpointMetadata;
        foreach (var (name, description) in metadata.OfType<ReadsParameters>().SelectMany(reads => reads.Parameters))
        {
            (operation.Parameters ??= []).Add(
                new OpenApiParameter
                {
                    Name = name,
                    Description = description,
                    In = ParameterLocation.Query,
                    Schema = Of(JsonSchemaType.String),
                });
        }

        if (metadata.OfType<TakesFile>().Any())
        {
            var file = new OpenApiMediaType { Schema = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" } };
            operation.RequestBody = new OpenApiRequestBody
            {
                Required = true,
                Content = new Dictionary<string, OpenApiMediaType> { ["application/octet-stream"] = file },
            };
        }
    }

    private static void Describe(OpenApiDocument document)
    {
        document.Info = new() { Title = "Mila", Version = "1" };
        document.Servers = [];
        document.Tags = document.Paths.Keys.Select(path => path.Split('/')[3])
            .Distinct()
            .Select(name => new OpenApiTag { Name = name })
            .ToHashSet();
        document.AddComponent("token", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
        document.Security = [new() { [new OpenApiSecuritySchemeReference("token", document)] = [] }];
        var messages = new OpenApiSchema { Type = JsonSchemaType.Array, Items = Of(JsonSchemaType.String) };
        document.AddComponent(Problem, new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Properties = new Dictionary<string, IOpenApiSchema>
            {
                ["title"] = Of(JsonSchemaType.String),
                ["status"] = Of(JsonSchemaType.Integer),
                ["detail"] = Of(JsonSchemaType.String),
                ["code"] = Of(JsonSchemaType.String),
                ["errors"] = new OpenApiSchema { Type = JsonSchemaType.Object, AdditionalProperties = messages },
            },
        });
    }

    private static OpenApiSchema Of(JsonSchemaType type) => new() { Type = type };
}
