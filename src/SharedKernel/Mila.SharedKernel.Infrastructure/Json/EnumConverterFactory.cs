using System.Text.Json;
using System.Text.Json.Serialization;

namespace Mila.SharedKernel.Infrastructure.Json;

/// <summary>Enums by their wire names. The framework's converter would read <c>"monthly, yearly"</c> as a sum of flags.</summary>
internal sealed class EnumConverterFactory : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter)Activator.CreateInstance(typeof(Converter<>).MakeGenericType(typeToConvert))!;

    private sealed class Converter<TEnum> : JsonConverter<TEnum>
        where TEnum : struct, Enum
    {
        public override TEnum Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var parsed = WireNames.Parse<TEnum>(reader.GetString());
            return parsed.Failed ? throw new JsonException(null, new RuleViolationException(parsed.Errors)) : parsed.Value;
        }

        public override void Write(Utf8JsonWriter writer, TEnum value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.WireName());
    }
}
