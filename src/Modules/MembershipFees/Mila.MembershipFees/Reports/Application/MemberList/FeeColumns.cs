using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Cells = System.Collections.Generic.IReadOnlyDictionary<System.Guid, Mila.Membership.Contracts.Cell>;
using Parameters = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.MembershipFees.Reports.Application.MemberList;

internal sealed class FeeTypeColumn(MembershipFeesDbContext database) : IMemberColumn
{
    public Permission Permission => FeePermissions.Read;

    public string Key => "fee_type";

    public Phrase Label => Phrase.Of("Fee type");

    public ColumnUse Use => ColumnUse.Offered | ColumnUse.Exported;

    public async Task<Cells> CellsAsync(IReadOnlyList<Guid> memberIds, Parameters parameters, CancellationToken cancellation) =>
        await database.MainFees.Where(fee => memberIds.Contains(fee.MemberId))
            .Join(database.FeeTypes, fee => fee.FeeTypeId, type => type.Id, (fee, type) => new { fee.MemberId, type.Name })
            .ToDictionaryAsync(row => row.MemberId, row => new Cell(row.Name), cancellation);

    public FormattableString SortKeys(Parameters parameters) =>
        $"""
        SELECT member_id, NULL::numeric AS number, name AS text FROM fees.fees JOIN fees.fee_types type ON type.id = fee_type_id
        WHERE position = 0
        """;
}

internal sealed class FeeStartColumn(MembershipFeesDbContext database) : IMemberColumn
{
    public Permission Permission => FeePermissions.Read;

    public string Key => FeeExtras.FeeStartDate;

    public Phrase Label => Phrase.Of("Fee start");

    public ColumnUse Use => ColumnUse.Offered | ColumnUse.Exported;

    public async Task<Cells> CellsAsync(IReadOnlyList<Guid> memberIds, Parameters parameters, CancellationToken cancellation) =>
        await database.MainFees.Where(fee => memberIds.Contains(fee.MemberId))
            .Select(fee => new { fee.MemberId, fee.FeeStart })
            .ToDictionaryAsync(row => row.MemberId, row => new Cell(row.FeeStart), cancellation);

    public FormattableString SortKeys(Parameters parameters) =>
        $"SELECT member_id, (fee_start - DATE '2000-01-01')::numeric AS number, NULL::text AS text FROM fees.fees WHERE position = 0";
}

internal abstract class PaymentStatusColumn(MembershipFeesDbContext database, ClubClock clock, bool isCurrent) : IMemberColumn
{
    public Permission Permission => FeePermissions.Read;

    public string Key => isCurrent ? "current_payment_status" : "payment_status";

    public Phrase Label => isCurrent ? Phrase.Of("Current cycle") : Phrase.Of("Last cycle");

    public ColumnUse Use => ColumnUse.Offered | ColumnUse.ShownAtFirst;

    public async Task<Cells> CellsAsync(IReadOnlyList<Guid> memberIds, Parameters parameters, CancellationToken cancellation)
    {
        var wanted = new CycleOfStatus(isCurrent, clock.Today);
        var ends = wanted.Ends.Distinct().ToArray();
        var cycles = await (
            from cycle in database.Cycles
            join fee in database.Fees on cycle.FeeId equals fee.Id
            where memberIds.Contains(cycle.MemberId) && memberIds.Contains(fee.MemberId) && ends.Contains(cycle.CycleEnd)
            select new
            {
                cycle.MemberId,
                cycle.CycleEnd,
                cycle.Status,
                cycle.PaidAmount,
                Interval = fee.Rhythm ?? fee.Interval,
                fee.YearStarts,
            }).ToListAsync(cancellation);
        return cycles.Where(cycle => cycle.Interval is { } interval && cycle.CycleEnd == wanted.EndFor(interval, cycle.YearStarts))
            .GroupBy(cycle => cycle.MemberId, (memberId, own) => (
                MemberId: memberId,
                Badge: own.Select(cycle => cycle.Status).MinBy(CycleOfStatus.RankOf).Badge(own.Sum(cycle => cycle.PaidAmount))))
            .ToDictionary(row => row.MemberId, row => new Cell(row.Badge.Label, row.Badge.Tone));
    }

    public FormattableString SortKeys(Parameters parameters) => new CycleOfStatus(isCurrent, clock.Today).SortKeys;
}

internal sealed class LastCycleColumn(MembershipFeesDbContext database, ClubClock clock)
    : PaymentStatusColumn(database, clock, isCurrent: false);

internal sealed class CurrentCycleColumn(MembershipFeesDbContext database, ClubClock clock)
    : PaymentStatusColumn(database, clock, isCurrent: true);

internal sealed class OpenAmountColumn(MembershipFeesDbContext database) : IMemberColumn
{
    public Permission Permission => FeePermissions.Read;

    public string Key => "open_amount";

    public Phrase Label => Phrase.Of("Open amount");

    public ColumnUse Use => ColumnUse.Offered | ColumnUse.ShownAtFirst;

    public async Task<Cells> CellsAsync(IReadOnlyList<Guid> memberIds, Parameters parameters, CancellationToken cancellation) =>
        await database.Items.Matching(new OpenItems()).Where(item => memberIds.Contains(item.MemberId))
            .GroupBy(item => item.MemberId)
            .Select(open => new { MemberId = open.Key, Sum = open.Sum(item => item.Amount - item.PaidAmount) })
            .ToDictionaryAsync(row => row.MemberId, row => new Cell(row.Sum), cancellation);

    public FormattableString SortKeys(Parameters parameters) => FormattableStringFactory.Create(
        $"SELECT member_id, sum(outstanding) AS number, NULL::text AS text FROM ({OpenItems.Sql}) open GROUP BY member_id");
}
