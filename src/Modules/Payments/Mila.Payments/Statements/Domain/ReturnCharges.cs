namespace Mila.Payments.Statements.Domain;

/// <summary>What the banks take on top of a returned debit.</summary>
internal static class ReturnCharges
{
    /// <summary>For one debit. An entry that takes more is not taken for its return.</summary>
    public const decimal Highest = 30;

    /// <summary>Equal parts; the first get the odd cents.</summary>
    public static List<decimal> Spread(decimal charges, int debits)
    {
        var (each, odd) = Math.DivRem((long)(charges * 100), debits);
        return [.. Enumerable.Range(0, debits).Select(index => (each + (index < odd ? 1 : 0)) / 100m)];
    }
}
