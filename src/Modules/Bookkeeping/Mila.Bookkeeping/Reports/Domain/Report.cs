using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Reports.Domain;

/// <summary>Both are positive, unless corrections outweigh what they lessen.</summary>
internal sealed record Turnover(decimal Income, decimal Expenses)
{
    public decimal Result => Income - Expenses;

    public static Turnover Of(IEnumerable<ReportCell> cells) => cells.Aggregate(
        new Turnover(0, 0),
        (sum, cell) => cell.IsExpense ? new(sum.Income, sum.Expenses - cell.Amount) : new(sum.Income + cell.Amount, sum.Expenses));
}

/// <summary>The sum of the parts that count for one month and are filed alike.</summary>
/// <param name="Month">Its first day.</param>
internal sealed record ReportCell(DateOnly Month, Guid? CategoryId, Sphere? Sphere, bool IsExpense, decimal Amount)
{
    public GroupName? Department { get; init; }

    public Guid? FeeTypeId { get; init; }

    public string? FeeTypeName { get; init; }
}

/// <param name="PaidIn">Like <paramref name="PaidOut"/>, positive and with the moves.</param>
internal sealed record AccountTurnover(Account Account, decimal Opening, decimal PaidIn, decimal PaidOut)
{
    public decimal Closing => Opening + PaidIn - PaidOut;
}

/// <summary>What a period did to the club's money.</summary>
/// <param name="Cells">Without the moves.</param>
/// <param name="Moved">What the moves come to: zero unless one is under way at either end.</param>
internal sealed record PeriodFigures(
    ReportPeriod Period, IReadOnlyList<AccountTurnover> Accounts, IReadOnlyList<ReportCell> Cells, decimal Moved)
{
    public Turnover Turnover => Turnover.Of(Cells);

    public decimal Opening => Accounts.Sum(account => account.Opening);

    public decimal Closing => Accounts.Sum(account => account.Closing);

    /// <summary>What was paid in the period and counts for another year, less what counts for it and was paid outside.</summary>
    public decimal OfOtherYears => Closing - Opening - Turnover.Result - Moved;
}

/// <param name="Day">The period's last, or today while it runs.</param>
internal sealed record OpenFees(DateOnly Day, decimal Amount, int Members);

/// <summary>The treasurer's report.</summary>
/// <param name="YearBefore">Null if the books had not begun then.</param>
/// <param name="Uncategorised">How many entries need a category. They are in the sums.</param>
internal sealed record Report(
    PeriodFigures Figures, PeriodFigures? YearBefore, Categories Categories, BookCalendar Calendar, int Uncategorised, OpenFees OpenFees)
{
    public ReportPeriod Period => Figures.Period;

    /// <summary>What a reader must know beside the figures.</summary>
    public IEnumerable<Phrase> Remarks => new[]
    {
        Calendar.IsClosed(Period.Until.Year) ? null : Phrase.Of("Provisional: the books of {0} are not closed.", $"{Period.Until.Year}"),
        Calendar.Start > Period.From ? Phrase.Of("The books begin on {0:d}.", Calendar.Start) : null,
        Calendar.Start > YearBefore?.Period.From && Calendar.Start <= Period.From
            ? Phrase.Of("The year before is counted from {0:d}, when the books begin.", Calendar.Start)
            : null,
        Uncategorised == 0 ? null : Phrase.Count(
            Uncategorised, "{0} entry has no category yet. It is in the sums.", "{0} entries have no category yet. They are in the sums."),
    }.OfType<Phrase>();
}
