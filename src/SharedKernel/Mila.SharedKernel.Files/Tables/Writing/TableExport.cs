namespace Mila.SharedKernel.Files.Tables.Writing;

/// <param name="Title">Heads a PDF list and names the sheet of a spreadsheet.</param>
/// <param name="Date">The club's today, printed on a PDF list.</param>
/// <param name="Rows">
/// One value for each column: a <see cref="string"/>, a <see cref="DateOnly"/>, money as <see cref="decimal"/>,
/// a <see cref="long"/> or <see cref="int"/>, a <see cref="bool"/>, or null.
/// </param>
public sealed record TableExport(string Title, DateOnly Date, IReadOnlyList<string> Columns, IAsyncEnumerable<IReadOnlyList<object?>> Rows)
{
    internal IAsyncEnumerable<IReadOnlyList<object?>> CheckedRows => Rows.Select(row =>
        row.Count == Columns.Count && row.All(value => value is null or string or DateOnly or decimal or long or int or bool)
            ? row
            : throw new InvalidOperationException($"Each row of “{Title}” needs {Columns.Count} values of the documented types."));
}
