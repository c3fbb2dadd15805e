using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Reports.Domain;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.Bookkeeping.Reports.Infrastructure;

/// <summary>The report and the journal as tables for a spreadsheet or a printed list.</summary>
internal sealed class BookSheets(Report report, List<JournalLine> lines, Translator translator)
{
    private DateOnly Today => report.Calendar.Today;

    public List<TableExport> All()
    {
        var tables = new ReportTables(report).All.Append(ReportChart.Of(report).AsTable());
        return [.. tables.Select((table, index) => Sheet(table, withRemarks: index == 0)), Journal()];
    }

    public TableExport Journal() => Table(
        Phrase.Of("Journal"),
        [
            Phrase.Of("No."), Phrase.Of("Date"), Phrase.Of("Counts for"), Phrase.Of("Account"), Phrase.Of("From or to"), Phrase.Of("Text"),
            Phrase.Of("Category"), Phrase.Of("Account number"), Phrase.Of("Sphere"), Phrase.Of("Department"), Phrase.Of("Fee type"),
            Phrase.Of("Amount"),
        ],
        lines.Select(line => new object?[]
        {
            line.Number, line.Date, line.Year, translator[line.Account.Name], line.Party, translator[line.Words],
            Words(line.Category?.Name), line.Category?.Number, Words(SphereOf(line)), line.Department, line.FeeType,
            line.Amount,
        }));

    /// <summary>With fewer columns, so that it can be read on paper.</summary>
    public TableExport PrintedJournal()
    {
        static string Lines(params string?[] texts) => string.Join('\n', texts.Where(text => text?.Length > 0));
        string? OtherYear(JournalLine line) => line.Year == line.Date.Year ? null : $"{translator[Phrase.Of("Counts for")]} {line.Year}";
        return Table(
            Phrase.Join(" ", [Phrase.Of("Journal"), report.Period.Name]),
            [Phrase.Of("No."), Phrase.Of("Date"), Phrase.Of("Account"), Phrase.Of("Text"), Phrase.Of("Category"), Phrase.Of("Amount")],
            lines.Select(line => new object?[]
            {
                line.Number,
                line.Date,
                translator[line.Account.Name],
                Lines(line.Party, translator[line.Words], OtherYear(line)),
                Lines(Words(line.Category?.Name), line.FeeType, line.Department, Words(SphereOf(line))),
                line.Amount,
            }));
    }

    private static Phrase? SphereOf(JournalLine line) => line.Category?.Kind == CategoryKind.Move ? null : line.Sphere?.Label();

    private string? Words(Phrase? phrase) => phrase is null ? null : translator[phrase];

    private TableExport Sheet(ReportTable table, bool withRemarks)
    {
        string LabelOf(ReportRow row) => row.Kind == RowKind.Detail ? $"    {translator[row.Label]}" : translator[row.Label];
        var rows = table.Rows.Select(object?[] (row) => [LabelOf(row), .. row.Amounts]);
        var remarks = report.Remarks.Where(_ => withRemarks)
            .Select(object?[] (remark) => [translator[remark], .. new object?[table.Columns.Count]]);
        return Table(table.Title, [Phrase.Join(" ", [table.Title, report.Period.Name]), .. table.Columns], rows.Concat(remarks));
    }

    private TableExport Table(Phrase title, Phrase[] columns, IEnumerable<IReadOnlyList<object?>> rows) =>
        new(translator[title], Today, [.. columns.Select(column => translator[column])], rows.ToAsyncEnumerable());
}
