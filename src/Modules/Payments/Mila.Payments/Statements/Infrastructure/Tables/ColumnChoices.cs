using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Infrastructure.Tables;

/// <summary>What people have said about tables' columns.</summary>
/// <param name="Given">For this file: the header for some of <see cref="TableLayout.Mappable"/>. Null if nothing is said.</param>
internal sealed record ColumnChoices(IReadOnlyDictionary<string, string>? Given, IReadOnlyList<TableLayout> Remembered)
{
    public static ColumnChoices None { get; } = new(null, []);

    public IReadOnlyDictionary<string, string> For(string layoutKey) =>
        Given ?? Remembered.FirstOrDefault(layout => layout.Key == layoutKey)?.ToMapping() ?? [];
}
