using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Mila.MembershipFees.Infrastructure;

internal static class JsonColumns
{
    private static readonly JsonSerializerOptions Format = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
        IgnoreReadOnlyProperties = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower) },
    };

    /// <summary>For a record that is read and replaced as a whole, and that no query looks into. <c>COPY</c> can write it.</summary>
    public static void StoreAsJson<T>(this ModelConfigurationBuilder conventions)
        where T : class => conventions.Properties<T>().HaveConversion<Converter<T>>().HaveColumnType("jsonb");

    private sealed class Converter<T>()
        : ValueConverter<T, string>(value => JsonSerializer.Serialize(value, Format), json => JsonSerializer.Deserialize<T>(json, Format)!);
}
