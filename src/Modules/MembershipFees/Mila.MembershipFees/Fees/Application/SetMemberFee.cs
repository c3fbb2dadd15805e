using MediatR;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

internal sealed record SetMemberFee(Guid MemberId, MemberFeeInput Input) : ICommand
{
    public Permission Permission => FeePermissions.Write;

    public WriteLock Lock => WriteLock.OneRecord(MemberId);
}

/// <summary>What is left out stays as it is.</summary>
/// <param name="FeeStartDate">A date sets the start by hand, which only admins may; null returns to the computed one.</param>
/// <param name="PlannedFeeTypeId">Null cancels a planned change.</param>
/// <param name="PlannedFrom">By default the earliest possible day.</param>
internal sealed record MemberFeeInput(
    Optional<Guid?> FeeTypeId = default,
    Optional<DateOnly?> FeeStartDate = default,
    Optional<Guid?> PlannedFeeTypeId = default,
    DateOnly? PlannedFrom = null);

internal sealed class SetMemberFeeHandler(BillingStore store, ActorContext actors, Consequences consequences) : IHandler<SetMemberFee>
{
    public Task<Result<Unit>> Handle(SetMemberFee request, CancellationToken cancellationToken) => store.ChangeAsync(
        request.MemberId,
        billing => SetStart(billing, request.Input.FeeStartDate)
            .Then(_ => SetType(billing, request.Input.FeeTypeId))
            .Then(_ => Plan(billing, request.Input)),
        cancellationToken);

    private static Result<Unit> Plan(MemberBilling billing, MemberFeeInput input)
    {
        if (!input.PlannedFeeTypeId.IsGiven)
        {
            return Result.Done;
        }

        if (input.PlannedFeeTypeId.Value is not { } id)
        {
            billing.CancelPlannedChange();
            return Result.Done;
        }

        if (!billing.Terms.Types.TryGetValue(id, out var type))
        {
            return FeeTypeErrors.Unknown($"{id}");
        }

        var today = billing.Terms.Today;
        var from = input.PlannedFrom ?? billing.Fee.EarliestChangeTo(type.Interval, today);
        var isPlannedAlready = billing.Fee.PlannedChange(today) == (from, type.Id);
        return isPlannedAlready ? Result.Done : billing.PlanChange(type, from);
    }

    private Result<Unit> SetStart(MemberBilling billing, Optional<DateOnly?> start)
    {
        var fee = billing.Fee;
        var staysComputed = start.Value is null && !fee.FeeStartIsManual;
        if (!start.IsGiven || start.Value == fee.FeeStart || staysComputed)
        {
            return Result.Done;
        }

        if (!actors.May(FeePermissions.Administer))
        {
            return Error.Forbidden;
        }

        if (Dates.Implausible(start.Value, "fee_start_date") is { } implausible)
        {
            return implausible;
        }

        billing.SetFeeStart(start.Value);
        return Result.Done;
    }

    private Result<Unit> SetType(MemberBilling billing, Optional<Guid?> typeId)
    {
        if (!typeId.IsGiven)
        {
            return Result.Done;
        }

        if (typeId.Value is not { } id)
        {
            return billing.ChangeType(null);
        }

        if (!billing.Terms.Types.TryGetValue(id, out var type))
        {
            return FeeTypeErrors.Unknown($"{id}");
        }

        if (id != billing.Fee.FeeTypeId && billing.HasOutgrown(type))
        {
            consequences.Add(FeeEffects.PastTheAge, 1);
        }

        return billing.ChangeType(type);
    }
}
