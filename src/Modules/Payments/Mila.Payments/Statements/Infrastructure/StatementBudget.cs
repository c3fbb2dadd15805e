using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>Counts what all the files of one upload hold. Past a limit it throws a <see cref="RuleViolationException"/>.</summary>
internal sealed class StatementBudget(long fileBytes)
{
    private long _entries;
    private int _periods;
    private long _characters;

    public ReadingBudget Reading { get; } = new(fileBytes, StatementLimits.Cells);

    public void AddEntries(int count)
    {
        if ((_entries += count) > StatementLimits.Entries)
        {
            throw StatementLimits.TooManyEntries();
        }
    }

    public void AddPeriod()
    {
        if (++_periods > StatementLimits.Periods)
        {
            throw StatementLimits.TooManyPeriods();
        }
    }

    /// <summary>For a format whose payments repeat the texts of their batch.</summary>
    public void AddTexts(BankPayment payment)
    {
        if ((_characters += payment.AllText.Length + (payment.Name?.Length ?? 0)) > TableLimits.Characters)
        {
            throw StatementLimits.TooMuchText(TableLimits.Characters);
        }
    }
}
