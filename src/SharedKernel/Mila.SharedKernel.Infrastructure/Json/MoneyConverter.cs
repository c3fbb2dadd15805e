using System.Text.Json;
using System.Text.Json.Serialization;

namespace Mila.SharedKernel.Infrastructure.Json;

/// <summary>Every <see cref="decimal"/> is money. It is written as a string, and read from a string or a number.</summary>
internal sealed class MoneyConverter : JsonConverter<decimal>
{
    public override decimal Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var amount = reader.TokenType == JsonTokenType.String ? Money.Parse(reader.GetString()) : Money.Check(reader.GetDecimal());
        return amount.Failed ? throw new JsonException(null, new RuleViolationException(amount.Errors)) : amount.Value;
    }

    public override void Write(Utf8JsonWriter writer, decimal value, JsonSerializerOptions options) =>
        writer.WriteStringValue(Money.ToWire(value));
}
