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
        var rejected = plan.List.Rows.Select(row => row.Cells).Where(row => reasons.ContainsKey(plan.Survey.FirstLineOf(row.Line)));
        var columns = Enumerable.Range(0, Math.Max(source.Columns.Count, rejected.Max(row => row.Cells.Count))).ToList();
        var rows = rejected.Select(IReadOnlyList<object?> (row) =>
        [
            $"{translator["Line {0}", row.Line]}, {reasons[plan.Survey.FirstLineOf(row.Line)]}",
            .. columns.Select(column => row[column].Text),
        ]);
        string[] headers = [translator[Reason], .. columns.Select(column => source.Columns.ElementAtOrDefault(column)?.Header ?? "")];

        using var file = new MemoryStream();
        var table = new TableExport(translator[Reason], plan.Rules.Today, headers, rows.ToAsyncEnumerable());
        (await writer.WriteAsync(TableFormat.Csv, table, file, cancellation)).ThrowIfFailed();
        return file.ToArray();
    }
}
