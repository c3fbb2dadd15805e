using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Domain;
using Mila.MembershipFees.Infrastructure;

namespace Mila.MembershipFees.Application.FeeTypes;

internal static class FeeTypeStore
{
    /// <summary>Waits until nothing is being billed, and keeps billing waiting.</summary>
    public static Task<List<FeeType>> LockFeeTypesAsync(this MembershipFeesDbContext database, CancellationToken cancellation) =>
        database.FeeTypes.FromSql($"SELECT * FROM fees.fee_types ORDER BY id FOR UPDATE").ToListAsync(cancellation);

    /// <summary>A member has it, had it or will have it.</summary>
    public static async Task<bool> IsInUseAsync(this MembershipFeesDbContext database, FeeType type, CancellationToken cancellation) =>
        await database.Accounts.AnyAsync(account => account.ScheduleTypeIds.Contains(type.Id), cancellation)
        || await database.Cycles.AnyAsync(cycle => cycle.FeeTypeId == type.Id, cancellation);
}
