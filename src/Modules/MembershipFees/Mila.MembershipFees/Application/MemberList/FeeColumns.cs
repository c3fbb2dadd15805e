using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Domain;
using Mila.MembershipFees.Infrastructure;
using Cells = System.Collections.Generic.IReadOnlyDictionary<System.Guid, Mila.Membership.Contracts.Cell>;
using Parameters = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.MembershipFees.Application.MemberList;

internal sealed class FeeTypeColumn(MembershipFeesDbContext database) : IMemberColumn
{
    public string Key => "fee_type";

    public Phrase Label => Phrase.Of("Fee type");

    public ColumnUse Use => ColumnUse.Offered | ColumnUse.Exported;

    public async Task<Cells> CellsAsync(IReadOnlyList<Guid> memberIds, Parameters parameters, CancellationToken cancellation) =>
        await database.Accounts.Where(account => memberIds.Contains(account.MemberId))
            .Join(database.FeeTypes, account => account.FeeTypeId, type => type.Id, (account, type) => new { account.MemberId, type.Name })
            .ToDictionaryAsync(row => row.MemberId, row => new Cell(row.Name), cancellation);

    public FormattableString SortKeys(Parameters parameters) =>
        $"SELECT member_id, NULL::numeric AS number, name AS text FROM fees.accounts JOIN fees.fee_types ON id = fee_type_id";
}

internal sealed class FeeStartColumn(MembershipFeesDbContext database) : IMemberColumn
{
    public string Key => FeeExtras.FeeStartDate;

    public Phrase Label => Phrase.Of("Fee start");

    public ColumnUse Use => ColumnUse.Offered | ColumnUse.Exported;

    public async Task<Cells> CellsAsync(IReadOnlyList<Guid> memberIds, Parameters parameters, CancellationToken cancellation) =>
        await database
            .Accounts.Where(account => memberIds.Contains(account.MemberId))
            .Select(account => new { account.MemberId, account.FeeStart })
            .ToDictionaryAsync(row => row.MemberId, row => new Cell(row.FeeStart), cancellation);

    public FormattableString SortKeys(Parameters parameters) =>
        $"SELECT member_id, (fee_start - DATE '2000-01-01')::numeric AS number, NULL::text AS text FROM fees.accounts";
}

internal abstract class PaymentStatusColumn(MembershipFeesDbContext database, ClubClock clock, bool isCurrent) : IMemberColumn
{
    public string Key => isCurrent ? "current_payment_status" : "payment_status";

    public Phrase Label => isCurrent ? Phrase.Of("Current cycle") : Phrase.Of("Last cycle");

    public ColumnUse Use => ColumnUse.Offered | ColumnUse.ShownAtFirst;

    public async Task<Cells> CellsAsync(IReadOnlyList<Guid> memberIds, Parameters parameters, CancellationToken cancellation)
    {
        var cycles = await database.Cycles
            .FromSql(CycleOfStatus.In("SELECT * FROM {cycles} WHERE member_id = ANY ({4})", isCurrent, clock.Today, memberIds.ToArray()))
            .Select(cycle => new { cycle.MemberId, cycle.Status, cycle.PaidAmount }).ToListAsync(cancellation);
        return cycles.ToDictionary(
            cycle => cycle.MemberId,
            cycle => cycle.Status.Badge(cycle.PaidAmount) is var badge ? new Cell(badge.Label, badge.Tone) : null!
        );
    }

    public FormattableString SortKeys(Parameters parameters) => CycleOfStatus.In(
        "SELECT member_id, CASE status WHEN 'unpaid' THEN 0 WHEN 'suspended' THEN 1 ELSE 2 END::numeric AS number, NULL::text AS text FROM {cycles}",
        isCurrent,
        clock.Today);
}

internal sealed class LastCycleColumn(MembershipFeesDbContext database, ClubClock clock)
    : PaymentStatusColumn(database, clock, isCurrent: false);

internal sealed class CurrentCycleColumn(MembershipFeesDbContext database, ClubClock clock)
    : PaymentStatusColumn(database, clock, isCurrent: true);

internal sealed class OpenAmountColumn(MembershipFeesDbContext database) : IMemberColumn
{
    public string Key => "open_amount";

    public Phrase Label => Phrase.Of("Open amount");

    public ColumnUse Use => ColumnUse.Offered | ColumnUse.ShownAtFirst;

    public async Task<Cells> CellsAsync(IReadOnlyList<Guid> memberIds, Parameters parameters, CancellationToken cancellation) =>
        await database
            .Cycles.Where(cycle => memberIds.Contains(cycle.MemberId) && cycle.Status == CycleStatus.Unpaid)
            .GroupBy(cycle => cycle.MemberId)
            .Select(open => new { MemberId = open.Key, Sum = open.Sum(cycle => cycle.Amount - cycle.PaidAmount) })
            .ToDictionaryAsync(row => row.MemberId, row => new Cell(row.Sum), cancellation);

    public FormattableString SortKeys(Parameters parameters) =>
        $"SELECT member_id, sum(amount - paid_amount) AS number, NULL::text AS text FROM fees.cycles WHERE status = 'unpaid' GROUP BY member_id";
}
