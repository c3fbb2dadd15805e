using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.MembershipFees.Reports.Application;

internal sealed record CycleRow(
    Guid Id,
    Guid MemberId,
    string MemberNumber,
    string MemberName,
    string FeeType,
    DateOnly CycleStart,
    DateOnly CycleEnd,
    decimal Amount,
    decimal PaidAmount,
    DateOnly? PaidOn,
    ItemStatus Status,
    string? Notes,
    DateOnly DueOn);

/// <summary>Billed is paid, paid before the move, open and suspended together.</summary>
internal sealed record CycleSums(int Count, decimal Paid, decimal Open, decimal Suspended, decimal BeforeMove = 0)
{
    public decimal Billed => Paid + BeforeMove + Open + Suspended;

    public static CycleSums Of(IEnumerable<StatusTotal> totals)
    {
        var all = totals.ToList();
        return new(
            all.Sum(each => each.Count),
            all.Sum(each => each.Paid),
            OutstandingOf(OpenItems.Status),
            OutstandingOf(ItemStatus.Suspended),
            // Only these are paid without payments.
            OutstandingOf(ItemStatus.Paid));

        decimal OutstandingOf(ItemStatus status) => all.Where(each => each.Status == status).Sum(each => each.Amount - each.Paid);
    }
}

internal sealed record StatusTotal(ItemStatus Status, int Count, decimal Amount, decimal Paid);

internal static class CycleRows
{
    public static IQueryable<CycleRow> Rows(this MembershipFeesDbContext database, CycleFilter filter) =>
        from cycle in database.Cycles.Matching(new CyclesMatching(filter))
        join member in database.Members on cycle.MemberId equals member.MemberId
        join type in database.FeeTypes on cycle.FeeTypeId equals type.Id
        orderby cycle.CycleEnd descending, member.MemberName, cycle.Id
        select new CycleRow(
            cycle.Id, cycle.MemberId, member.MemberNumber, member.MemberName, type.Name, cycle.CycleStart, cycle.CycleEnd,
            cycle.Amount, cycle.PaidAmount, cycle.PaidOn, cycle.Status, cycle.Notes, cycle.DueOn);

    public static Task<CycleSums> SumsAsync(this MembershipFeesDbContext database, CycleFilter filter, CancellationToken cancellation) =>
        database.Cycles.Matching(new CyclesMatching(filter)).SumsAsync(cancellation);

    public static async Task<CycleSums> SumsAsync(this IQueryable<Item> items, CancellationToken cancellation) => CycleSums.Of(
        await items.GroupBy(item => item.Status)
            .Select(same => new StatusTotal(same.Key, same.Count(), same.Sum(item => item.Amount), same.Sum(item => item.PaidAmount)))
            .ToListAsync(cancellation));
}
