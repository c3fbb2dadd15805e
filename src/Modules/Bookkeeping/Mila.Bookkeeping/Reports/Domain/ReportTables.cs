using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Reports.Domain;

internal enum RowKind
{
    Plain,

    /// <summary>A share of the row above.</summary>
    Detail,

    /// <summary>The sum of the rows below it.</summary>
    Heading,
    Total,
}

internal sealed record ReportRow(Phrase Label, IReadOnlyList<decimal> Amounts, RowKind Kind = RowKind.Plain)
{
    /// <summary>For a link to its entries.</summary>
    public Guid? CategoryId { get; init; }
}

/// <param name="Columns">Of the amounts.</param>
internal sealed record ReportTable(Phrase Title, IReadOnlyList<Phrase> Columns, IReadOnlyList<ReportRow> Rows);

/// <summary>The report as the page, the PDF and the spreadsheet all show it.</summary>
internal sealed class ReportTables(Report report)
{
    private readonly List<PeriodFigures> _periods = [.. new[] { report.Figures, report.YearBefore }.OfType<PeriodFigures>()];

    public IEnumerable<ReportTable> All => new[]
    {
        Overview(),
        Accounts(),
        BySphereAndCategory(Phrase.Of("Income"), isExpense: false),
        BySphereAndCategory(Phrase.Of("Expenses"), isExpense: true),
        BySphere(),
        ByDepartment(),
        OpenFees(),
    }.Where(table => table.Rows.Count > 0);

    private List<Phrase> PeriodColumns => report.Period.IsOneYear
        ? _periods.ConvertAll(figures => figures.Period.Name)
        : [.. new[] { Phrase.Of("This period"), Phrase.Of("Year before") }.Take(_periods.Count)];

    private IEnumerable<ReportCell> AllCells => _periods.SelectMany(figures => figures.Cells);

    private static ReportTable Unless(bool isNeedless, ReportTable table) => isNeedless ? table with { Rows = [] } : table;

    private static Phrase NameOf(Sphere? sphere) => sphere?.Label() ?? Phrase.Of("Without a category");

    private ReportTable Overview()
    {
        ReportRow Row(Phrase label, Func<PeriodFigures, decimal> amount, RowKind kind = RowKind.Plain) =>
            new(label, [.. _periods.Select(amount)], kind);

        ReportRow[] rare =
        [
            Row(Phrase.Of("Moves that are under way"), figures => figures.Moved),
            Row(Phrase.Of("Counted for another year than it was paid in"), figures => figures.OfOtherYears),
        ];
        return new(
            Phrase.Of("Overview"),
            PeriodColumns,
            [
                Row(Phrase.Of("Opening balance"), figures => figures.Opening),
                Row(Phrase.Of("Surplus or loss"), figures => figures.Turnover.Result),
                Row(Phrase.Of("Income"), figures => figures.Turnover.Income, RowKind.Detail),
                Row(Phrase.Of("Expenses"), figures => figures.Turnover.Expenses, RowKind.Detail),
                .. rare.Where(row => row.Amounts.Any(amount => amount != 0)),
                Row(Phrase.Of("Closing balance"), figures => figures.Closing, RowKind.Total),
            ]);
    }

    private ReportTable Accounts()
    {
        static ReportRow Row(Phrase label, IReadOnlyList<AccountTurnover> accounts, RowKind kind) => new(
            label,
            [
                accounts.Sum(each => each.Opening),
                accounts.Sum(each => each.PaidIn),
                accounts.Sum(each => each.PaidOut),
                accounts.Sum(each => each.Closing),
            ],
            kind);

        var all = report.Figures.Accounts;
        var rows = all.Select(each => Row(each.Account.Name, [each], RowKind.Plain)).ToList();
        return new(
            Phrase.Of("Accounts"),
            [Phrase.Of("Opening balance"), Phrase.Of("Inflow"), Phrase.Of("Outflow"), Phrase.Of("Closing balance")],
            all.Count > 1 ? [.. rows, Row(Phrase.Of("In all"), all, RowKind.Total)] : rows);
    }

    private ReportTable BySphereAndCategory(Phrase title, bool isExpense)
    {
        ReportRow Row(Phrase label, Func<ReportCell, bool> belongs, RowKind kind) => new(
            label,
            _periods.ConvertAll(figures => figures.Cells.Where(cell => cell.IsExpense == isExpense && belongs(cell))
                .Sum(cell => isExpense ? -cell.Amount : cell.Amount)),
            kind);

        var cells = AllCells.Where(cell => cell.IsExpense == isExpense).ToList();
        List<ReportRow> rows = [];
        foreach (var sphere in cells.GroupBy(cell => cell.Sphere).OrderBy(sphere => sphere.Key is null).ThenBy(sphere => sphere.Key))
        {
            rows.Add(Row(NameOf(sphere.Key), cell => cell.Sphere == sphere.Key, RowKind.Heading));
            foreach (var category in report.Categories.All.Where(category => sphere.Any(cell => cell.CategoryId == category.Id)))
            {
                bool Belongs(ReportCell cell) => cell.Sphere == sphere.Key && cell.CategoryId == category.Id;
                rows.Add(Row(category.Name, Belongs, RowKind.Plain) with { CategoryId = category.Id });
                rows.AddRange(FeeTypesOf(cells.Where(Belongs))
                    .Select(type => Row(type.Name, cell => Belongs(cell) && cell.FeeTypeId == type.Id, RowKind.Detail)));
            }
        }

        // What has been cancelled leaves a row of zeros.
        rows.RemoveAll(row => row.Kind != RowKind.Heading && row.Amounts.All(amount => amount == 0));
        return Unless(cells.Count == 0, new(title, PeriodColumns, [.. rows, Row(Phrase.Of("In all"), _ => true, RowKind.Total)]));
    }

    /// <returns>None where there is only one.</returns>
    private static List<(Guid? Id, Phrase Name)> FeeTypesOf(IEnumerable<ReportCell> cells)
    {
        var types = cells.GroupBy(cell => cell.FeeTypeId, (id, alike) => (Id: id, alike.MaxBy(cell => cell.Month)!.FeeTypeName))
            .OrderBy(type => type.Id is null)
            .ThenBy(type => type.FeeTypeName, StringComparer.Create(Languages.German, ignoreCase: true))
            .ToList();
        var ofNoType = Phrase.Of("Of no fee type, such as credit");
        return types.Count > 1 ? types.ConvertAll(type => (type.Id, type.Id is null ? ofNoType : Phrase.Verbatim(type.FeeTypeName))) : [];
    }

    private ReportTable BySphere()
    {
        var spheres = AllCells.Select(cell => cell.Sphere).Distinct().OrderBy(sphere => sphere is null).ThenBy(sphere => sphere).ToList();
        return Unless(
            spheres.Count < 2,
            Turnovers(Phrase.Of("By sphere"), [.. spheres.Select(sphere => TurnoverRow(NameOf(sphere), cell => cell.Sphere == sphere))]));
    }

    private ReportTable ByDepartment()
    {
        var departments = AllCells.Select(cell => cell.Department).OfType<GroupName>().DistinctBy(group => group.Id)
            .OrderBy(group => group.Name, StringComparer.Create(Languages.German, ignoreCase: true))
            .Select(group => TurnoverRow(Phrase.Verbatim(group.Name), cell => cell.Department?.Id == group.Id))
            .ToList();
        var rest = TurnoverRow(Phrase.Of("No department"), cell => cell.Department is null);
        return Unless(departments.Count == 0, Turnovers(Phrase.Of("By department"), [.. departments, rest]));
    }

    private ReportTable Turnovers(Phrase title, List<ReportRow> rows)
    {
        Phrase[] before = report.YearBefore is null ? [] : [Phrase.Of("Income a year before"), Phrase.Of("Expenses a year before")];
        return new(
            title,
            [Phrase.Of("Income"), Phrase.Of("Expenses"), Phrase.Of("Surplus or loss"), .. before],
            [.. rows, TurnoverRow(Phrase.Of("In all"), _ => true) with { Kind = RowKind.Total }]);
    }

    private ReportRow TurnoverRow(Phrase label, Func<ReportCell, bool> belongs)
    {
        var now = Turnover.Of(report.Figures.Cells.Where(belongs));
        var before = report.YearBefore is { } figures ? Turnover.Of(figures.Cells.Where(belongs)) : null;
        decimal[] earlier = before is null ? [] : [before.Income, before.Expenses];
        return new(label, [now.Income, now.Expenses, now.Result, .. earlier]);
    }

    private ReportTable OpenFees()
    {
        var (day, amount, members) = report.OpenFees;
        var label = Phrase.Count(members, "Due and not paid on {1:d}: {0} member", "Due and not paid on {1:d}: {0} members", day);
        return new(Phrase.Of("Open fees"), [Phrase.Of("Amount")], [new(label, [amount])]);
    }
}
