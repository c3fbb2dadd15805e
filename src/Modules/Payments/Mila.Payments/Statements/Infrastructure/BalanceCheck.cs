using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>Warns of each statement in a file whose entries do not lead from its opening to its closing balance.</summary>
internal sealed class BalanceCheck(Statement file)
{
    private int _checked;

    public decimal? Opening { get; set; }

    public decimal? Closing { get; set; }

    public void EndStatement()
    {
        if (Closing - Opening - file.Entries.Skip(_checked).Sum(entry => entry.Amount) is { } difference and not 0)
        {
            file.Warnings.Add(
                Phrase.Of("The entries of a statement differ from its balances by {0:N2}. Some may be missing.", Math.Abs(difference)));
        }

        (Opening, Closing, _checked) = (null, null, file.Entries.Count);
    }
}
