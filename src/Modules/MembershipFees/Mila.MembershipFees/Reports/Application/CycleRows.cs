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
    string? Notes);

/// <summary>Billed is paid, open and suspended together.</summary>
internal sealed record CycleSums(int Count, decimal Paid, decimal Open, decimal Suspended)
{
    public decimal Billed => Paid + Open + Suspended;
}

internal static class CycleRows
{
    public static IQueryable<CycleRow> Rows(this MembershipFeesDbContext database, CycleFilter filter) =>
        from cycle in database.Cycles.Matching(new CyclesMatching(filter))
        join member in database.Members on cycle.MemberId equals member.MemberId
        join type in database.FeeTypes on cycle.FeeTypeId equals type.Id
        orderby cycle.CycleEnd descending, member.MemberName, cycle.Id
        select new CycleRow(
            cycle.Id, cycle.MemberId, member.MemberNumber, member.MemberName, type.Name, cycle.CycleStart, cycle.CycleEnd,
            cycle.Amount, cycle.PaidAmount, cycle.PaidOn, cycle.Status, cycle.Notes);

    public static async Task<CycleSums> SumsAsync(this MembershipFeesDbContext database, CycleFilter filter, CancellationToken cancellation)
    {
        var byStatus = await database.Cycles.Matching(new CyclesMatching(filter))
            .GroupBy(cycle => cycle.Status)
            .Select(cycles => new
            {
                Status = cycles.Key,
                Count = cycles.Count(),
                Amount = cycles.Sum(cycle => cycle.Amount),
                Paid = cycles.Sum(cycle => cycle.PaidAmount),
            })
            .ToListAsync(cancellation);
        return new(
            byStatus.Sum(each => each.Count),
            byStatus.Sum(each => each.Paid),
            OutstandingOf(OpenItems.Status),
            OutstandingOf(ItemStatus.Suspended));

        decimal OutstandingOf(ItemStatus status) =>
            byStatus.Where(each => each.Status == status).Sum(each => each.Amount - each.Paid);
    }
}
