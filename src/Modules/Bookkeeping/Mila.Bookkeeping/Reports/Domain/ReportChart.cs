namespace Mila.Bookkeeping.Reports.Domain;

/// <param name="Label">Short, for below its bars.</param>
internal sealed record ChartColumn(string Label, string Name, Turnover Turnover);

/// <summary>Income and expenses by month, or by year where the months would be too many.</summary>
internal sealed record ReportChart(IReadOnlyList<ChartColumn> Columns)
{
    private const int MaxMonths = 18;

    /// <summary>A round amount that no bar is above.</summary>
    public decimal Top
    {
        get
        {
            var highest = Columns.Select(column => Math.Max(column.Turnover.Income, column.Turnover.Expenses)).Append(1).Max();
            var step = (decimal)Math.Pow(10, Math.Floor(Math.Log10((double)highest))) / 5;
            return Math.Ceiling(highest / step) * step;
        }
    }

    public static ReportChart Of(Report report)
    {
        var from = Dates.Earlier(Dates.Later(report.Period.From, report.Calendar.Start), report.Period.Until);
        var until = Dates.Later(from, Dates.Earlier(report.Period.Until, new(report.Calendar.Today.Year, 12, 31)));
        var count = ((until.Year - from.Year) * 12) + until.Month - from.Month + 1;
        var cells = report.Figures.Cells;
        var byMonth = Enumerable.Range(0, count).Select(new DateOnly(from.Year, from.Month, 1).AddMonths).Select(month => new ChartColumn(
            month.ToString("MMM", Languages.Current),
            month.ToString("Y", Languages.Current),
            Turnover.Of(cells.Where(cell => cell.Month == month))));
        var byYear = Enumerable.Range(from.Year, until.Year - from.Year + 1)
            .Select(year => new ChartColumn($"{year}", $"{year}", Turnover.Of(cells.Where(cell => cell.Month.Year == year))));
        return new([.. count <= MaxMonths ? byMonth : byYear]);
    }

    /// <summary>From 0 to 1. A month in which corrections outweigh has no bar.</summary>
    public double HeightOf(decimal amount) => (double)(Math.Max(amount, 0) / Top);

    public string AxisLabel(decimal amount) => amount.ToString(Top < 10 ? "C" : "C0", Languages.Current);

    public ReportTable AsTable() => new(
        Phrase.Of("Over time"),
        [Phrase.Of("Income"), Phrase.Of("Expenses")],
        [.. Columns.Select(column => new ReportRow(Phrase.Verbatim(column.Name), [column.Turnover.Income, column.Turnover.Expenses]))]);
}
