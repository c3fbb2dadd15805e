using System.Runtime.CompilerServices;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;

namespace Mila.MembershipFees.Reports.Application.MemberList;

/// <summary>
/// The cycles that a member's payment status refers to: of each fee the current one, which holds today, or the one just before it.
/// The fee's calendar says when the current cycle began, whatever interval the one before it had. The worst of them counts.
/// </summary>
internal sealed class CycleOfStatus(bool isCurrent, DateOnly today)
{
    public const string Parameter = "cycle";
    public const string Current = "current";

    private const string Rank = "CASE status WHEN 'unpaid' THEN 0 WHEN 'suspended' THEN 1 ELSE 2 END";
    private const string HasUnusualFees = $"EXISTS (SELECT FROM fees.fees WHERE {MembershipFeesDbContext.UnusualFees})";

    private static readonly Interval[] Intervals = Enum.GetValues<Interval>();

    // The holes are the ends for each interval and month, their distinct values, the status, and January's ends one by one.
    private static readonly string EachMembers = $$"""
        (SELECT cycle.member_id, cycle.status FROM fees.items cycle JOIN fees.fees fee ON fee.id = cycle.fee_id
         WHERE cycle.cycle_end = ANY ({1}) AND cycle.cycle_end = ({0}::date[])[
             CASE coalesce(fee.rhythm, fee.interval) {{ForEachInterval(" ", (name, index) => $"WHEN '{name}' THEN {index * 12}")}} END
             + fee.year_starts])
        """;

    /// <summary>For each interval, and for each month in which a fee year can begin.</summary>
    public DateOnly[] Ends => [.. Intervals.SelectMany(interval => Enumerable.Range(1, 12).Select(month => EndFor(interval, month)))];

    public FormattableString SortKeys =>
        Sql($"SELECT member_id, min({Rank})::numeric AS number, NULL::text AS text FROM {EachMembers} cycles GROUP BY member_id", "");

    public static int RankOf(ItemStatus status) => status switch
    {
        ItemStatus.Unpaid => 0,
        ItemStatus.Suspended => 1,
        _ => 2,
    };

    public DateOnly EndFor(Interval interval, int yearStarts)
    {
        var current = Period.Holding(today, interval, yearStarts);
        return isCurrent ? current.End : current.Start.AddDays(-1);
    }

    public FormattableString MembersWith(string status) => Sql(SelectMembers(status), status);

    /// <summary>Most members share an interval, so leaving the others out is far less work than joining every fee.</summary>
    public FormattableString CountWith(string status)
    {
        var sum = ForEachInterval(" + ", (name, index) => $$"""
            (SELECT count(*) FROM fees.items cycle
             WHERE cycle_end = {{{index + 3}}} AND status = {2} AND EXISTS (
                 SELECT FROM fees.fees WHERE interval = '{{name}}') AND NOT EXISTS (
                 SELECT FROM fees.fees
                 WHERE member_id = cycle.member_id AND (interval < '{{name}}' OR interval > '{{name}}' OR interval IS NULL)))
            """);
        var joined = $"""(SELECT count(DISTINCT "Value") FROM ({SelectMembers(status)}) members)""";
        return Sql($"""SELECT (CASE WHEN {HasUnusualFees} THEN {joined} ELSE {sum} END)::int AS "Value" """, status);
    }

    private static string SelectMembers(string status)
    {
        var rank = RankOf(WireNames.Parse<ItemStatus>(status).Value);
        var hasNoWorse = $"""
            NOT EXISTS (SELECT FROM {EachMembers} worse WHERE {HasUnusualFees} AND member_id = cycles.member_id AND {Rank} < {rank})
            """;
        return $$"""SELECT member_id AS "Value" FROM {{EachMembers}} cycles WHERE status = {2}""" + (rank == 0 ? "" : $" AND {hasNoWorse}");
    }

    private static string ForEachInterval(string separator, Func<string, int, string> sql) =>
        string.Join(separator, Intervals.Select((interval, index) => sql(interval.WireName(), index)));

    private FormattableString Sql(string format, string status) => FormattableStringFactory.Create(
        format, [Ends, Ends.Distinct().ToArray(), status, .. Intervals.Select(interval => EndFor(interval, 1))]);
}
