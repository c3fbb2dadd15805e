namespace Mila.Payments.Contracts;

public static class IbanComparison
{
    /// <summary>MT940 gives a bank code and a number, which after a merger of banks lead to another IBAN.</summary>
    public static bool HaveSameNumber(string one, string other) => NumberOf(one) == NumberOf(other);

    private static string NumberOf(string iban) => iban[^Math.Min(10, iban.Length)..].Trim('0');
}
