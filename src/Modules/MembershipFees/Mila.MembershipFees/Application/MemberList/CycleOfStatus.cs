using System.Runtime.CompilerServices;
using Mila.MembershipFees.Domain;

namespace Mila.MembershipFees.Application.MemberList;

/// <summary>The cycle that a member's payment status refers to: the current one, which holds today, or the one just before it.</summary>
internal static class CycleOfStatus
{
    public const string Parameter = "cycle";
    public const string Current = "current";

    /// <param name="sql">
    /// Has <c>{cycles}</c> where these cycles are to stand as a table, and may use <c>{4}</c> for <paramref name="value"/>.
    /// </param>
    public static FormattableString In(string sql, bool isCurrent, DateOnly today, object? value = null)
    {
        // The member's interval says when the current cycle began, whatever interval the one before it had.
        var cycles = """
            (SELECT cycle.* FROM fees.cycles cycle JOIN fees.accounts account USING (member_id)
             WHERE (account.interval = 'monthly' AND cycle.cycle_end = {0}) OR (account.interval = 'quarterly' AND cycle.cycle_end = {1})
                OR (account.interval = 'half_yearly' AND cycle.cycle_end = {2}) OR (account.interval = 'yearly' AND cycle.cycle_end = {3})) cycles
            """;
        var ends = Enum.GetValues<Interval>()
            .Select(interval => Period.Holding(today, interval))
            .Select(now => isCurrent ? now.End : now.Start.AddDays(-1));
        return FormattableStringFactory.Create(
            sql.Replace("{cycles}", cycles),
            [.. ends.Cast<object>(), .. value is null ? [] : new[] { value }]
        );
    }
}
