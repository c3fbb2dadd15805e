using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>One member's fees with their items and payments, oldest first.</summary>
internal sealed record GetMemberFee(Guid MemberId) : IQuery<MemberFee>, IAboutMember
{
    public Permission Permission => FeePermissions.Read;
}

/// <param name="Fees">The main fee first.</param>
/// <param name="Ledger">Of their payer. It also holds the others of the household, whom only the payer and staff may see.</param>
internal sealed record MemberFee(
    BilledMember Member, IReadOnlyList<Fee> Fees, PayerLedger Ledger, IReadOnlyList<FeeType> Types, DateOnly Today)
{
    public Fee Fee => Fees[0];

    public IReadOnlyList<Item> Items { get; } = [.. Ledger.ItemsOf(Member.MemberId)];

    public IReadOnlyList<Cycle> Cycles => [.. Items.OfType<Cycle>().OrderBy(cycle => cycle.CycleStart).ThenBy(cycle => cycle.Id)];

    public IReadOnlyList<Payment> Payments => [.. Ledger.Payments.Where(line => line.MemberId == Member.MemberId)];

    public decimal Open => Items.Where(item => item.IsOpen).Sum(item => item.Outstanding);

    public decimal Credit => Ledger.CreditOf(Member.MemberId);

    public bool IsPayer => Ledger.Payer.MemberId == Member.MemberId;

    public FeeType? Type => TypeOf(Fee);

    public (DateOnly From, FeeType Type)? Planned => PlannedFor(Fee);

    public FeeType? TypeOf(Fee fee) => Types.FirstOrDefault(type => type.Id == fee.FeeTypeId);

    public (DateOnly From, FeeType Type)? PlannedFor(Fee fee) =>
        fee.PlannedChange(Today) is { } planned ? (planned.From, Types.Single(type => type.Id == planned.TypeId)) : null;
}

internal sealed class GetMemberFeeHandler(MembershipFeesDbContext database, LedgerStore ledgers, ClubClock clock)
    : IHandler<GetMemberFee, MemberFee>
{
    public async Task<Result<MemberFee>> Handle(GetMemberFee request, CancellationToken cancellationToken)
    {
        var ledger = await ledgers.ReadAsync(request.MemberId, cancellationToken);
        var fees = await database.Fees.AsNoTracking().Where(fee => fee.MemberId == request.MemberId)
            .OrderBy(fee => fee.Position)
            .ToListAsync(cancellationToken);
        if (ledger is null || fees.Count == 0)
        {
            return MemberErrors.NotFound;
        }

        var types = await database.FeeTypes.AsNoTracking().OrderBy(type => type.Name).ToListAsync(cancellationToken);
        return new MemberFee(ledger.Person(request.MemberId), fees.FindAll(fee => !fee.IsWithdrawn), ledger, types, clock.Today);
    }
}
