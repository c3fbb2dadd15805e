using MediatR;
using Mila.MembershipFees.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Accounts;

internal sealed record SetMemberFee(Guid MemberId, MemberFeeInput Input) : ICommand
{
    public Permission Permission => FeePermissions.Write;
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

internal sealed class SetMemberFeeHandler(FeeAccounts accounts, ActorContext actors) : IHandler<SetMemberFee>
{
    public Task<Result<Unit>> Handle(SetMemberFee request, CancellationToken cancellationToken) =>
        accounts.ChangeAsync(
            request.MemberId,
            (account, terms) =>
                SetStart(account, request.Input.FeeStartDate, terms)
                    .Then(_ =>
                        request.Input.FeeTypeId is { IsGiven: true, Value: var id }
                            ? account.ChangeType(Find(id, terms), terms)
                            : Result.Done)
                    .Then(_ => Plan(account, request.Input, terms)),
            cancellationToken);

    private static FeeType? Find(Guid? id, BillingTerms terms) =>
        id is null ? null : terms.Types.GetValueOrDefault(id.Value) ?? throw new RuleViolationException(FeeErrors.UnknownType($"{id}"));

    private static Result<Unit> Plan(FeeAccount account, MemberFeeInput input, BillingTerms terms)
    {
        if (Find(input.PlannedFeeTypeId.Value, terms) is { } type)
        {
            var from = input.PlannedFrom ?? account.EarliestChangeTo(type.Interval, terms.Today);
            return account.PlannedChange(terms.Today) == (from, type.Id) ? Result.Done : account.PlanChange(type, from, terms);
        }

        if (input.PlannedFeeTypeId.IsGiven)
        {
            account.CancelPlannedChange(terms);
        }

        return Result.Done;
    }

    private Result<Unit> SetStart(FeeAccount account, Optional<DateOnly?> start, BillingTerms terms)
    {
        if (!start.IsGiven || start.Value == account.FeeStart || (start.Value is null && !account.FeeStartIsManual))
        {
            return Result.Done;
        }

        if ((actors.May(FeePermissions.Administer) ? Dates.Implausible(start.Value, "fee_start_date") : Error.Forbidden) is { } fault)
        {
            return fault;
        }

        account.SetFeeStart(start.Value, terms);
        return Result.Done;
    }
}
