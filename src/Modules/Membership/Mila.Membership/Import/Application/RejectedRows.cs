using Mila.Membership.Import.Application.Reading;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.Membership.Import.Application;

/// <summary>The faulty rows as a file to correct and import again, each behind its reason.</summary>
internal sealed class RejectedRows(TableWriter writer, Translator translator)
{
    public static Phrase Reason { get; } = Phrase.Of("Reason for rejection");

    public async Task<byte[]> WriteAsync(ImportPlan plan, IReadOnlyDictionary<int, string> reasons, CancellationToken cancellation)
    {
        var source = plan.List.Table;
        var rejected = plan.List.Rows.Where(row => reasons.ContainsKey(plan.Survey.FirstLineOf(row.Cells.Line)));
        var columns = Enumerable.Range(0, Math.Max(source.Columns.Count, rejected.Max(row => row.Cells.Cells.Count))).ToList();

        // Those who stood below "Ausgetretene" must not come back as members, so they come last and keep their heading.
        var rows = rejected.Where(row => row.FormerHeading is null).Select(CellsOf).Concat(
            rejected.Where(row => row.FormerHeading is not null).GroupBy(row => row.FormerHeading)
                .SelectMany(section => section.Select(CellsOf).Prepend([section.Key, .. columns.Select(object? (_) => null)])));
        string[] headers = [translator[Reason], .. columns.Select(column => source.Columns.ElementAtOrDefault(column)?.Header ?? "")];

        using var file = new MemoryStream();
        var table = new TableExport(translator[Reason], plan.Rules.Today, headers, rows.ToAsyncEnumerable());
        (await writer.WriteAsync(TableFormat.Csv, table, file, cancellation)).ThrowIfFailed();
        return file.ToArray();

        IReadOnlyList<object?> CellsOf(ListRow row) =>
        [
            $"{translator["Line {0}", row.Cells.Line]}, {reasons[plan.Survey.FirstLineOf(row.Cells.Line)]}",
            .. columns.Select(column => plan.List.LeavesOut(row.Cells[column], row.Cells.Line) ? null : row.Cells[column].Text),
        ];
    }
}
