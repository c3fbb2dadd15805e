using System.Text.RegularExpressions;
using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Statements.Domain;

/// <summary>The id of a debit run or of one of its debits, as a statement quotes it: without hyphens and line breaks.</summary>
internal static partial class OwnId
{
    private const int LengthOfRun = 24;

    /// <returns>A debit's id if there is one, else a run's, else null.</returns>
    public static string? In(BankPayment payment) =>
        Ids().Matches(BankNumbers.Compact(payment.AllText)).Select(id => id.Value).MaxBy(id => id.Length);

    public static string Of(string messageOrEndToEndId) => BankNumbers.Compact(messageOrEndToEndId);

    /// <summary>A debit's id with its hyphens, as it is stored.</summary>
    public static string AsWritten(string id) => $"MILA-{id[4..LengthOfRun]}-{id[LengthOfRun..]}";

    public static string RunOf(string id) => id[..LengthOfRun];

    public static bool IsOfDebit(string? id) => id?.Length > LengthOfRun;

    /// <summary>They are equal, or one is the run of the other.</summary>
    public static bool Agree(string one, string other) => one == other || one == RunOf(other) || other == RunOf(one);

    [GeneratedRegex("MILA[0-9A-F]{20}(E[0-9]{7})?")]
    private static partial Regex Ids();
}
