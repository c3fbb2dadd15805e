using System.Text.Json;
using System.Text.Json.Serialization;

namespace Mila.SharedKernel.Infrastructure.Json;

/// <summary>For a property whose amount may be negative.</summary>
public sealed class SignedMoneyConverter : JsonConverter<decimal>
{
    public override decimal Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var amount = reader.TokenType == JsonTokenType.String
            ? Money.ParseSigned(reader.GetString())
            : Money.CheckSigned(reader.GetDecimal());
        return amount.Failed ? throw new JsonException(null, new RuleViolationException(amount.Errors)) : amount.Value;
    }

    public override void Write(Utf8JsonWriter writer, decimal value, JsonSerializerOptions options) =>
        writer.WriteStringValue(Money.ToWire(value));
}
