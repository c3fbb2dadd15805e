using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Mila.SharedKernel.Infrastructure.Json;

/// <summary>Tells an absent field from <c>null</c>: the converter runs only for a field that is there.</summary>
internal sealed class OptionalConverterFactory : JsonConverterFactory
{
    /// <summary>
    /// The schema exporter fails on a constructor parameter <c>Optional&lt;T&gt; x = default</c>, so such a record is made empty and then
    /// filled.
    /// </summary>
    public static void FillThroughProperties(JsonTypeInfo type)
    {
        if (type is { Kind: JsonTypeInfoKind.Object, ConstructorAttributeProvider: ConstructorInfo constructor }
            && constructor.GetParameters().Any(parameter => IsOptional(parameter.ParameterType)))
        {
            object?[] defaults = [.. constructor.GetParameters().Select(each => each.HasDefaultValue ? each.DefaultValue : null)];
            type.CreateObject = () => constructor.Invoke(defaults);
        }
    }

    public override bool CanConvert(Type typeToConvert) => IsOptional(typeToConvert);

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter)Activator.CreateInstance(typeof(Converter<>).MakeGenericType(typeToConvert.GenericTypeArguments))!;

    private static bool IsOptional(Type type) => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Optional<>);

    private sealed class Converter<T> : JsonConverter<Optional<T?>>
    {
        public override bool HandleNull => true;

        public override Optional<T?> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            try
            {
                return new(JsonSerializer.Deserialize<T>(ref reader, options));
            }
            catch (JsonException nested)
            {
                // Without a path of its own, the exception gets the path of this field.
                throw new JsonException(null, nested.InnerException);
            }
        }

        public override void Write(Utf8JsonWriter writer, Optional<T?> value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.Value, options);
    }
}
