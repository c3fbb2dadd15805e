using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Payments.Statements.Infrastructure.Tables;

/// <summary>What the columns of a table hold, judged by its rows that have a day and an amount.</summary>
internal sealed class ColumnContents(IReadOnlyList<TableColumn> columns, List<TableRow> rows)
{
    public List<TableRow> Rows => rows;

    public IEnumerable<TableColumn> Days => columns.Where(column => Holds(column, BankCells.IsDay));

    public IEnumerable<TableColumn> Amounts => columns.Where(column =>
        Holds(column, cell => BankCells.AmountOf(cell) is not null) && Cells(column).Any(BankCells.IsMoney));

    public IEnumerable<TableColumn> Signs =>
        columns.Where(column => rows.Count > 0 && rows.TrueForAll(row => BankCells.SignOf(row[column].Text) is not null));

    public IEnumerable<TableColumn> Ibans => columns.Where(column => Holds(column, cell => BankText.Account(cell.Text) is not null));

    /// <summary>Words, as opposed to days, numbers, signs and currencies.</summary>
    public IEnumerable<TableColumn> Texts => columns.Except([.. Days, .. Amounts, .. Signs, .. Ibans])
        .Where(column => Cells(column).Any(cell => cell.Text!.Count(char.IsLetter) > 3));

    public static bool IsEntry(TableRow row) => row.Cells.Any(BankCells.IsDay) && row.Cells.Any(BankCells.IsMoney);

    public IEnumerable<TableCell> Cells(TableColumn column) => rows.Select(row => row[column]).Where(cell => !cell.IsEmpty);

    public bool HoldsOneAccount(TableColumn column) => rows.DistinctBy(row => BankText.Account(row[column].Text)).Count() == 1;

    /// <summary>The columns of a table without a header. An amount stays unknown where two columns could be it.</summary>
    public Dictionary<string, TableColumn[]> Guess()
    {
        var amounts = Amounts.ToList();
        var balances = amounts.FindAll(column => amounts.Exists(other => other != column && IsBalance(column, other)));
        amounts.RemoveAll(balances.Contains);
        var inTurns = amounts.Count == 2 && rows.TrueForAll(row => amounts.Count(column => ValueOf(row, column) != 0) <= 1);
        var outgoing = inTurns ? amounts.Find(column => rows.Exists(row => ValueOf(row, column) < 0)) : null;
        return new()
        {
            ["date"] = [.. Days.Take(1)],
            ["amount"] = amounts.Count == 1 ? [amounts[0]] : [],
            ["credit"] = outgoing is null ? [] : [.. amounts.Except([outgoing])],
            ["debit"] = outgoing is null ? [] : [outgoing],
            ["balance"] = [.. balances],
            ["account_number"] = [.. Ibans],
            ["purpose"] = [.. Texts],
        };
    }

    private static decimal ValueOf(TableRow row, TableColumn column) => BankCells.AmountOf(row[column])?.Value ?? 0;

    // Oldest first or newest first.
    private bool IsBalance(TableColumn column, TableColumn amount)
    {
        var steps = rows.Zip(rows.Skip(1));
        return rows.Count > 1
            && (steps.All(step => ValueOf(step.First, column) + ValueOf(step.Second, amount) == ValueOf(step.Second, column))
                || steps.All(step => ValueOf(step.Second, column) + ValueOf(step.First, amount) == ValueOf(step.First, column)));
    }

    // One odd cell is a faulty row, not another kind of column.
    private bool Holds(TableColumn column, Func<TableCell, bool> isOfKind) =>
        Cells(column).Count(isOfKind) * 2 > Cells(column).Count();
}
