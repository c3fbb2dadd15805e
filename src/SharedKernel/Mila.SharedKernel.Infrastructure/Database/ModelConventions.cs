using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Mila.SharedKernel.Infrastructure.Database;

public static class ModelConventions
{
    /// <summary>Sorts as a German reader expects: Ä with A, case ignored, 9 before 10. The kernel's migration creates it.</summary>
    public const string ReadingOrder = "mila_reading_order";

    /// <summary>Stores an enum under its wire name, so that rows read well and reordering the enum changes nothing.</summary>
    public static void StoreAsWireName<TEnum>(this ModelConfigurationBuilder conventions)
        where TEnum : struct, Enum => conventions.Properties<TEnum>().HaveConversion<WireNameConverter<TEnum>>();

    private sealed class WireNameConverter<TEnum>()
        : ValueConverter<TEnum, string>(value => value.WireName(), name => WireNames.Parse<TEnum>(name, null).Value)
        where TEnum : struct, Enum;
}
