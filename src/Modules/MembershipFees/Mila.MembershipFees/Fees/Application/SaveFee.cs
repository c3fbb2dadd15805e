using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

internal sealed record AddFee(Guid MemberId, FeeInput Input) : ICommand<Guid>
{
    public Permission Permission => FeePermissions.Write;

    public WriteLock Lock => WriteLock.OneRecord(MemberId);
}

internal sealed record UpdateFee(Guid Id, FeeInput Input) : ICommand<Guid>
{
    public Permission Permission => FeePermissions.Write;
}

/// <summary>What is left out stays as it is.</summary>
/// <param name="Since">By default the join date.</param>
/// <param name="Amount">The member's own; null returns to the type's.</param>
internal sealed record FeeInput(
    Optional<Guid?> FeeTypeId = default,
    Optional<DateOnly?> Since = default,
    Optional<DateOnly?> Until = default,
    Optional<decimal?> Amount = default,
    Optional<DateOnly?> ExtendedUntil = default);

internal sealed class SaveFeeHandler(BillingStore store, MembershipFeesDbContext database, Consequences consequences)
    : IHandler<AddFee, Guid>, IHandler<UpdateFee, Guid>
{
    public Task<Result<Guid>> Handle(AddFee request, CancellationToken cancellationToken) =>
        store.ChangeAsync(request.MemberId, member => Add(request.Input, member), cancellationToken);

    public async Task<Result<Guid>> Handle(UpdateFee request, CancellationToken cancellationToken) =>
        await database.FindMemberOfFeeAsync(request.Id, cancellationToken) is { } memberId
            ? await store.ChangeAsync(memberId, member => Update(request.Input, member, member.Find(request.Id)!), cancellationToken)
            : FeeErrors.NotFound;

    private Result<Guid> Add(FeeInput input, MemberBilling member)
    {
        if (input.FeeTypeId.Value is not { } typeId)
        {
            return FieldErrors.Required("fee_type_id");
        }

        if (!member.Terms.Types.TryGetValue(typeId, out var type))
        {
            return FeeTypeErrors.Unknown($"{typeId}");
        }

        return new FurtherFees(member).Add(type, new(input.Since.Value, input.Until.Value))
            .Then(fee => new FeeEditor(member, fee, consequences).Set(default, input.Amount, input.ExtendedUntil).Map(_ => fee.Fee.Id));
    }

    private Result<Guid> Update(FeeInput input, MemberBilling member, FeeBilling billing)
    {
        // The API shows the join date where the fee has no date of its own, and gets it back.
        var fee = billing.Fee;
        var since = fee.Since is null && input.Since.Value == member.Member.JoinDate ? null : input.Since.Or(fee.Since);
        return new FurtherFees(member).Move(billing, new(since, input.Until.Or(fee.Until)))
            .Then(_ => new FeeEditor(member, billing, consequences).Set(input.FeeTypeId, input.Amount, input.ExtendedUntil))
            .Map(_ => fee.Id);
    }
}
