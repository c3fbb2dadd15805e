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
        await database.Accounts.Where(account => memberIds.Contains(account.MemberId))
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
        var wanted = new CycleOfStatus(isCurrent, clock.Today);
        var ends = wanted.Ends;
        var cycles = await (
            from cycle in database.Cycles
            join account in database.Accounts on cycle.MemberId equals account.MemberId
            where memberIds.Contains(cycle.MemberId) && memberIds.Contains(account.MemberId) && ends.Contains(cycle.CycleEnd)
            select new { cycle.MemberId, cycle.CycleEnd, cycle.Status, cycle.PaidAmount, account.Interval }).ToListAsync(cancellation);
        return cycles.Where(cycle => cycle.Interval is { } interval && cycle.CycleEnd == wanted.EndFor(interval))
            .Select(cycle => (cycle.MemberId, Badge: cycle.Status.Badge(cycle.PaidAmount)))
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
    public string Key => "open_amount";

    public Phrase Label => Phrase.Of("Open amount");

    public ColumnUse Use => ColumnUse.Offered | ColumnUse.ShownAtFirst;

    public async Task<Cells> CellsAsync(IReadOnlyList<Guid> memberIds, Parameters parameters, CancellationToken cancellation) =>
        await database.Cycles.Where(cycle => memberIds.Contains(cycle.MemberId) && cycle.Status == CycleStatus.Unpaid)
            .GroupBy(cycle => cycle.MemberId)
            .Select(open => new { MemberId = open.Key, Sum = open.Sum(cycle => cycle.Amount - cycle.PaidAmount) })
            .ToDictionaryAsync(row => row.MemberId, row => new Cell(row.Sum), cancellation);

    public FormattableString SortKeys(Parameters parameters) => $"""
        SELECT member_id, sum(amount - paid_amount) AS number, NULL::text AS text FROM fees.cycles
        WHERE status = 'unpaid' GROUP BY member_id
        """;
}
