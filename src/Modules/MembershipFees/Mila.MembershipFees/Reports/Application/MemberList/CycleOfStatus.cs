using System.Runtime.CompilerServices;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Reports.Application.MemberList;

/// <summary>
/// The cycle that a member's payment status refers to: the current one, which holds today, or the one just before it.
/// The member's interval says when the current cycle began, whatever interval the one before it had.
/// </summary>
internal sealed class CycleOfStatus(bool isCurrent, DateOnly today)
{
    public const string Parameter = "cycle";
    public const string Current = "current";

    private static readonly Interval[] Intervals = Enum.GetValues<Interval>();

    private static readonly string EachMembers = $"""
        (SELECT cycle.* FROM fees.items cycle JOIN fees.fees fee USING (member_id)
         WHERE {ForEachInterval(" OR ", (name, end) => $"(fee.interval = '{name}' AND cycle.cycle_end = {end})")}) cycles
        """;

    private static readonly string Status = $"{{{Intervals.Length}}}";

    public DateOnly[] Ends => Array.ConvertAll(Intervals, EndFor);

    public FormattableString SortKeys => Sql($"""
        SELECT member_id, CASE status WHEN 'unpaid' THEN 0 WHEN 'suspended' THEN 1 ELSE 2 END::numeric AS number, NULL::text AS text
        FROM {EachMembers}
        """);

    public DateOnly EndFor(Interval interval)
    {
        var current = Period.Holding(today, interval);
        return isCurrent ? current.End : current.Start.AddDays(-1);
    }

    public FormattableString MembersWith(string status) =>
        Sql($"""SELECT member_id AS "Value" FROM {EachMembers} WHERE status = {Status}""", status);

    /// <summary>Most members share an interval, so leaving the others out is far less work than joining every fee.</summary>
    public FormattableString CountWith(string status)
    {
        var sum = ForEachInterval(" + ", (name, end) => $"""
            (SELECT count(*) FROM fees.items cycle
             WHERE cycle_end = {end} AND status = {Status} AND EXISTS (SELECT FROM fees.fees WHERE interval = '{name}') AND NOT EXISTS (
                 SELECT FROM fees.fees
                 WHERE member_id = cycle.member_id AND (interval < '{name}' OR interval > '{name}' OR interval IS NULL)))
            """);
        return Sql($"""SELECT ({sum})::int AS "Value" """, status);
    }

    private static string ForEachInterval(string separator, Func<string, string, string> sql) =>
        string.Join(separator, Intervals.Select((interval, index) => sql(interval.WireName(), $"{{{index}}}")));

    private FormattableString Sql(string format, params object[] more) => FormattableStringFactory.Create(format, [.. Ends, .. more]);
}
