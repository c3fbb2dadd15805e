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

/// <summary>The main fee, and the rhythm of all fees. What is left out stays as it is.</summary>
/// <param name="FeeStartDate">A date sets the start by hand, which only admins may; null returns to the computed one.</param>
/// <param name="PlannedFeeTypeId">Null cancels a planned change.</param>
/// <param name="PlannedFrom">By default the earliest possible day.</param>
internal sealed record MemberFeeInput(
    Optional<Guid?> FeeTypeId = default,
    Optional<DateOnly?> FeeStartDate = default,
    Optional<Guid?> PlannedFeeTypeId = default,
    DateOnly? PlannedFrom = null)
{
    /// <summary>Their own; null returns to the type's.</summary>
    public Optional<decimal?> Amount { get; init; }

    /// <summary>Their rhythm; null returns to each type's interval.</summary>
    public Optional<Interval?> Interval { get; init; }

    /// <summary>The last day of a reduction that staff have extended.</summary>
    public Optional<DateOnly?> ExtendedUntil { get; init; }
}

internal sealed class SetMemberFeeHandler(BillingStore store, ActorContext actors, Consequences consequences) : IHandler<SetMemberFee>
{
    public Task<Result<Unit>> Handle(SetMemberFee request, CancellationToken cancellationToken) =>
        store.ChangeAsync(request.MemberId, billing => Set(request.Input, billing), cancellationToken);

    private static Result<Unit> Plan(MemberBilling billing, MemberFeeInput input)
    {
        if (input.PlannedFeeTypeId.Value is not { } id)
        {
            return Result.Done;
        }

        return billing.Terms.Types.TryGetValue(id, out var type)
            ? billing.TypeOf(billing.Main).Plan(type, input.PlannedFrom)
            : FeeTypeErrors.Unknown($"{id}");
    }

    private Result<Unit> Set(MemberFeeInput input, MemberBilling billing)
    {
        if (input.PlannedFeeTypeId is { IsGiven: true, Value: null })
        {
            billing.TypeOf(billing.Main).CancelPlan();
        }

        var editor = new FeeEditor(billing, billing.Main, consequences);
        return SetStart(billing, input.FeeStartDate)
            .Then(_ => editor.Set(input.FeeTypeId, input.Amount, input.ExtendedUntil))
            .Then(_ => billing.ChangeRhythm(input.Interval.Or(billing.Member.Rhythm)))
            .Then(_ => Plan(billing, input));
    }

    private Result<Unit> SetStart(MemberBilling billing, Optional<DateOnly?> start)
    {
        var fee = billing.Main.Fee;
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
}
