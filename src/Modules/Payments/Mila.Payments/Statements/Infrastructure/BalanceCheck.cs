using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>Notes the period of each statement in a file, and warns if its entries do not lead from one balance to the other.</summary>
internal sealed class BalanceCheck(Statement file, StatementBudget budget)
{
    private readonly List<DateOnly?> _statedDays = [];
    private int _checked;

    public decimal? Opening { get; set; }

    public decimal? Closing { get; set; }

    /// <summary>A day that the statement says it covers, such as that of a balance.</summary>
    public void Cover(DateOnly? day)
    {
        if (day is { } stated && Dates.Implausible(stated, "file") is null)
        {
            _statedDays.Add(stated);
        }
    }

    public void EndStatement()
    {
        budget.AddPeriod();
        var entries = file.Entries[_checked..];
        if (Closing - Opening - entries.Sum(entry => entry.Amount) is { } difference and not 0)
        {
            file.Warnings.Add(
                Phrase.Of("The entries of a statement differ from its balances by {0:N2}. Some may be missing.", Math.Abs(difference)));
        }

        if (entries.Count > 0)
        {
            file.Periods.Add(StatementPeriod.Of(entries, Opening, Closing) with
            {
                StatedFrom = _statedDays.Min(),
                StatedUntil = _statedDays.Max(),
            });
        }

        _statedDays.Clear();
        (Opening, Closing, _checked) = (null, null, file.Entries.Count);
    }
}
