using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>One member's fee with all their cycles and payments, oldest first.</summary>
internal sealed record GetMemberFee(Guid MemberId) : IQuery<MemberFee>, IAboutMember
{
    public Permission Permission => FeePermissions.Read;
}

internal sealed record MemberFee(BilledMember Member, Fee Fee, PayerLedger Ledger, IReadOnlyList<FeeType> Types, DateOnly Today)
{
    public IReadOnlyList<Cycle> Cycles { get; } = [.. Ledger.Items.OfType<Cycle>()];

    public IReadOnlyList<Payment> Payments => Ledger.Payments;

    public decimal Open => Ledger.Outstanding;

    public decimal Credit => Ledger.Credit;

    public FeeType? Type => Types.FirstOrDefault(type => type.Id == Fee.FeeTypeId);

    public (DateOnly From, FeeType Type)? Planned =>
        Fee.PlannedChange(Today) is { } planned ? (planned.From, Types.Single(type => type.Id == planned.TypeId)) : null;
}

internal sealed class GetMemberFeeHandler(MembershipFeesDbContext database, LedgerStore ledgers, ClubClock clock)
    : IHandler<GetMemberFee, MemberFee>
{
    public async Task<Result<MemberFee>> Handle(GetMemberFee request, CancellationToken cancellationToken)
    {
        var row = await database.MembersWithFee.AsNoTracking()
            .SingleOrDefaultAsync(row => row.Member.MemberId == request.MemberId, cancellationToken);
        if (row is null)
        {
            return MemberErrors.NotFound;
        }

        var ledger = await ledgers.ReadAsync(row.Member.Payer, cancellationToken);
        var types = await database.FeeTypes.AsNoTracking().OrderBy(type => type.Name).ToListAsync(cancellationToken);
        return new MemberFee(row.Member, row.Fee, ledger, types, clock.Today);
    }
}
