using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Payments.Statements.Infrastructure.Tables;

/// <summary>The tables that banks export, as text or as a spreadsheet, with a header or without.</summary>
internal static class BankTable
{
    public static Statement Read(byte[] content, ColumnChoices choices, StatementBudget budget)
    {
        var (table, rows, columns) = Open(content, choices, budget);
        budget.AddEntries(rows.Count);
        var statement = new Statement(columns.Reading.Format) { Table = columns.Reading };
        if (columns.Reading.Question is not null)
        {
            return statement;
        }

        var account = table.TitleRows.SelectMany(row => row.Cells).Select(cell => BankText.Account(cell.Text)).FirstOrDefault(IsGiven);
        List<decimal?> balances = [];
        foreach (var row in rows.Select(row => new BankRow(row, columns)).Where(row => row.IsBookedEntry))
        {
            var entry = row.Read(account);
            statement.Add(entry);
            balances.AddRange(entry.Failed ? [] : [row.Balance]);
        }

        if (statement.Entries.Count > 0 && !columns.Has("purpose") && !columns.Has("kind"))
        {
            statement.Warnings.Add(Phrase.Of("This table has no column for the purpose, so Mila can match few of its entries."));
        }

        foreach (var ofAccount in statement.Entries.Zip(balances).GroupBy(each => each.First.Account))
        {
            budget.AddPeriod();
            statement.Periods.Add(PeriodOf([.. ofAccount]));
        }

        return statement;
    }

    /// <returns>0 for a file that has no table, which <see cref="Read"/> explains.</returns>
    public static int CountRows(byte[] content, StatementBudget budget)
    {
        var count = TableFile.Open(new MemoryStream(content), budget.Reading).Then(file =>
            TableReader.Open(file, BankHeaders.IsKnown) is var byHeader && byHeader.Errors is [{ Code: "no_header" }]
                ? TableReader.OpenByContent(file, ColumnContents.IsEntry).Then(table => Result<int>.Success(table?.RowCount ?? 0))
                : byHeader.Then(table => Result<int>.Success(table.RowCount)));
        if (count.Errors is [{ Kind: ErrorKind.TooLarge }])
        {
            count.ThrowIfFailed();
        }

        return count.Failed ? 0 : count.Value;
    }

    private static bool IsGiven(string? text) => text is not null;

    private static bool IsTooLong(string? text) => text?.Length > StatementLimits.FieldLength;

    private static (Table Table, List<TableRow> Rows, BankColumns Columns) Open(
        byte[] content, ColumnChoices choices, StatementBudget budget)
    {
        (Table Table, List<TableRow> Rows, BankColumns Columns) WithColumns(Table table)
        {
            if (table.Columns.Any(column => IsTooLong(column.Header)))
            {
                throw StatementLimits.FieldTooLong(table.HeaderLine);
            }

            var rows = table.Rows.ToList();
            if (table.TitleRows.Concat(rows).FirstOrDefault(row => row.Cells.Any(cell => IsTooLong(cell.Text))) is { } tooLong)
            {
                throw StatementLimits.FieldTooLong(tooLong.Line);
            }

            return (table, rows, new(table, rows, choices));
        }

        var given = (choices.Given?.Values ?? []).Select(HeaderName.Normalize).ToHashSet();
        var file = TableFile.Open(new MemoryStream(content), budget.Reading);
        if (file.Errors is [{ Code: "not_a_table" }])
        {
            throw new RuleViolationException(BankColumns.NoStatement);
        }

        file.ThrowIfFailed();
        var byHeader = TableReader.Open(file.Value, key => BankHeaders.IsKnown(key) || given.Contains(key));
        if (byHeader.Errors is [{ Code: not "no_header" }, ..])
        {
            byHeader.ThrowIfFailed();
        }

        // A row of a table without a header may hold a word such as "Gutschrift".
        var hasHeader = !byHeader.Failed && !byHeader.Value.Columns.Any(column => BankCells.IsDay(TableCell.Of(column.Header)));
        if (hasHeader && WithColumns(byHeader.Value) is { Columns.HasDateAndAmount: true } known)
        {
            return known;
        }

        var byContent = TableReader.OpenByContent(file.Value, ColumnContents.IsEntry);
        if (byContent.Errors is [{ Kind: ErrorKind.TooLarge }])
        {
            byContent.ThrowIfFailed();
        }

        if (!byContent.Failed && byContent.Value is { } table)
        {
            return WithColumns(table);
        }

        return hasHeader && given.Count > 0 ? WithColumns(byHeader.Value) : throw new RuleViolationException(BankColumns.NoStatement);
    }

    // Whatever the order of the rows, only the first balance before an entry is no other entry's balance after.
    private static StatementPeriod PeriodOf(List<(BankEntry Entry, decimal? Balance)> rows)
    {
        var steps = rows.SelectMany(row => new[] { (row.Balance - row.Entry.Amount, -1), (row.Balance, 1) })
            .GroupBy(step => step.Item1, step => step.Item2)
            .Select(balance => (Balance: balance.Key, Surplus: balance.Sum()))
            .Where(balance => balance.Surplus != 0)
            .OrderBy(balance => balance.Surplus)
            .ToList();
        var entries = rows.ConvertAll(row => row.Entry);
        return steps is [var opening, var closing]
            ? StatementPeriod.Of(entries, opening.Balance, closing.Balance)
            : StatementPeriod.Of(entries, null, null);
    }
}
