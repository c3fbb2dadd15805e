using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Import.Domain;
using Mila.MembershipFees.Infrastructure;
using Cells = System.Collections.Generic.IReadOnlyDictionary<System.Guid, Mila.Membership.Contracts.Cell>;
using Parameters = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.MembershipFees.Import.Application;

/// <summary>What an export adds, so that an import can give its members the same fees and the same balance.</summary>
internal abstract class ExportedFeeColumn(string key) : IMemberColumn
{
    public Permission Permission => FeePermissions.Read;

    public string Key => key;

    public Phrase Label => FeeHeaders.LabelOf(key);

    public ColumnUse Use => ColumnUse.Exported;

    public int Position => 100 + FeeHeaders.Columns.TakeWhile(column => column.Key != key).Count();

    public async Task<Cells> CellsAsync(IReadOnlyList<Guid> memberIds, Parameters parameters, CancellationToken cancellation) =>
        (await ReadAsync(memberIds, cancellation)).ToDictionary(each => each.MemberId, each => new Cell(each.Value));

    public FormattableString? SortKeys(Parameters parameters) => null;

    protected abstract Task<IEnumerable<(Guid MemberId, object? Value)>> ReadAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation);
}

internal sealed class OwnAmountColumn(MembershipFeesDbContext database) : ExportedFeeColumn(FeeKeys.Own)
{
    protected override async Task<IEnumerable<(Guid, object?)>> ReadAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation)
    {
        var fees = await database.MainFees.Where(fee => ids.Contains(fee.MemberId) && fee.OwnAmount != null && fee.FeeTypeId != null)
            .Select(fee => new { fee.MemberId, Own = fee.OwnAmount!, fee.Interval })
            .ToListAsync(cancellation);
        return fees.Select(fee => (fee.MemberId, fee.Own.Per == fee.Interval ? (object?)fee.Own.Amount : fee.Own.Text));
    }
}

internal sealed class TypePriceColumn(MembershipFeesDbContext database) : ExportedFeeColumn(FeeKeys.Price)
{
    protected override async Task<IEnumerable<(Guid, object?)>> ReadAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation)
    {
        var prices = await database.FeeTypes.AsNoTracking().ToDictionaryAsync(type => type.Id, ListedPrice.TextOf, cancellation);
        var fees = await database.MainFees.Where(fee => ids.Contains(fee.MemberId) && fee.FeeTypeId != null)
            .Select(fee => new { fee.MemberId, TypeId = fee.FeeTypeId!.Value })
            .ToListAsync(cancellation);
        return fees.Select(fee => (fee.MemberId, (object?)prices[fee.TypeId]));
    }
}

internal sealed class RhythmColumn(MembershipFeesDbContext database) : ExportedFeeColumn(FeeKeys.Rhythm)
{
    protected override async Task<IEnumerable<(Guid, object?)>> ReadAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation)
    {
        var members = await database.Members.Where(member => ids.Contains(member.MemberId) && member.Rhythm != null)
            .Select(member => new { member.MemberId, Rhythm = member.Rhythm!.Value })
            .ToListAsync(cancellation);
        return members.Select(member => (member.MemberId, (object?)member.Rhythm.WireName()));
    }
}

internal sealed class FurtherFeesColumn(MembershipFeesDbContext database, ClubClock clock) : ExportedFeeColumn(FeeKeys.Further)
{
    protected override async Task<IEnumerable<(Guid, object?)>> ReadAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation)
    {
        var today = clock.Today;
        var fees = await (
            from fee in database.Fees.AsNoTracking()
            join type in database.FeeTypes.AsNoTracking() on fee.FeeTypeId equals type.Id
            where ids.Contains(fee.MemberId) && fee.Position != Fee.MainPosition && (fee.Until == null || fee.Until >= today)
            orderby fee.Position
            select new { fee.MemberId, Type = type, fee.OwnAmount, fee.Since, fee.Until, fee.FeeStart }).ToListAsync(cancellation);
        return fees.GroupBy(fee => fee.MemberId, (memberId, own) => (memberId, (object?)string.Join('\n', own.Select(
            fee => ListedFee.TextOf(fee.Type, fee.OwnAmount, new[] { fee.FeeStart, fee.Since }.Max(), fee.Until)))));
    }
}

internal sealed class PaidUntilColumn(MembershipFeesDbContext database, ClubClock clock) : ExportedFeeColumn(FeeKeys.PaidUntil)
{
    protected override async Task<IEnumerable<(Guid, object?)>> ReadAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation) =>
        (await new HeldAccounts(database, clock).PaidUntilAsync(ids, cancellation)).Select(each => (each.Key, (object?)each.Value));
}

internal sealed class BalanceColumn(MembershipFeesDbContext database, ClubClock clock) : ExportedFeeColumn(FeeKeys.Balance)
{
    protected override async Task<IEnumerable<(Guid, object?)>> ReadAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation) =>
        (await new HeldAccounts(database, clock).ReadAsync(ids, cancellation)).Select(each => (each.Key, (object?)each.Value.Balance));
}

internal sealed class BalanceDayColumn(ClubClock clock) : ExportedFeeColumn(FeeKeys.BalanceOn)
{
    protected override Task<IEnumerable<(Guid, object?)>> ReadAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation) =>
        Task.FromResult(ids.Select(id => (id, (object?)clock.Today)));
}
