using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Accounts;

/// <summary>One member's fee with all their cycles and payments, oldest first.</summary>
internal sealed record GetMemberFee(Guid MemberId) : IQuery<MemberFee>, IAboutMember
{
    public Permission Permission => FeePermissions.Read;
}

internal sealed record MemberFee(
    FeeAccount Account, IReadOnlyList<Cycle> Cycles, IReadOnlyList<Payment> Payments, IReadOnlyList<FeeType> Types, DateOnly Today)
{
    public FeeType? Type => Types.FirstOrDefault(type => type.Id == Account.FeeTypeId);

    public (DateOnly From, FeeType Type)? Planned =>
        Account.PlannedChange(Today) is var (from, id) ? (from, Types.Single(type => type.Id == id)) : null;

    public decimal Open => Cycles.Where(cycle => cycle.Status == CycleStatus.Unpaid).Sum(cycle => cycle.Rest);
}

internal sealed class GetMemberFeeHandler(MembershipFeesDbContext database, ClubClock clock) : IHandler<GetMemberFee, MemberFee>
{
    public async Task<Result<MemberFee>> Handle(GetMemberFee request, CancellationToken cancellationToken)
    {
        var id = request.MemberId;
        var own = database.Accounts.AsNoTracking().Where(account => account.MemberId == id);
        if (await own.SingleOrDefaultAsync(cancellationToken) is not { } account)
        {
            return MemberErrors.NotFound;
        }

        return new MemberFee(
            account,
            await database.Cycles.AsNoTracking()
                .Where(cycle => cycle.MemberId == id)
                .OrderBy(cycle => cycle.CycleStart)
                .ToListAsync(cancellationToken),
            await database.Payments.AsNoTracking()
                .Where(line => line.MemberId == id)
                .OrderBy(line => line.Id)
                .ToListAsync(cancellationToken),
            await database.FeeTypes.AsNoTracking().OrderBy(type => type.Name).ToListAsync(cancellationToken),
            clock.Today);
    }
}
