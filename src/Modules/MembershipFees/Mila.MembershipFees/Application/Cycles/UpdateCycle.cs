using Mila.MembershipFees.Application.Accounts;
using Mila.MembershipFees.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Cycles;

internal sealed record UpdateCycle(Guid Id, CycleInput Input) : ICommand<Cycle>
{
    public Permission Permission => FeePermissions.Write;
}

/// <summary>What is left out stays as it is.</summary>
/// <param name="PaidAmount">In all. The difference is booked as a payment.</param>
/// <param name="PaidOn">Of a payment that this change records; by default today.</param>
internal sealed record CycleInput(
    CycleStatus? Status = null,
    decimal? Amount = null,
    Optional<string?> Notes = default,
    decimal? PaidAmount = null,
    DateOnly? PaidOn = null,
    PaymentMethod Method = PaymentMethod.Other);

internal sealed class UpdateCycleHandler(FeeAccounts accounts) : IHandler<UpdateCycle, Cycle>
{
    public Task<Result<Cycle>> Handle(UpdateCycle request, CancellationToken cancellationToken) =>
        accounts.ChangeCycleAsync(
            request.Id, (account, cycle, terms) => Apply(request.Input, account, cycle, terms.Today), cancellationToken);

    // Reopening comes before a new amount, and paying after it.
    private static Result<Cycle> Apply(CycleInput input, FeeAccount account, Cycle cycle, DateOnly today)
    {
        var status = input.Status == cycle.Status ? null : input.Status;
        var paid = input.PaidAmount == cycle.PaidAmount ? null : input.PaidAmount;
        var (on, reopensFirst) = (input.PaidOn ?? today, status == CycleStatus.Unpaid && cycle.Amount > 0);
        return (reopensFirst ? account.SetStatus(cycle, CycleStatus.Unpaid, on, input.Method, today) : Result.Done)
            .Then(_ => account.EditCycle(cycle, input.Amount ?? cycle.Amount, input.Notes.Or(cycle.Notes)))
            .Then(_ => paid is null ? Result.Done : account.SetPaidAmount(cycle, paid.Value, on, input.Method, today))
            .Then(_ => status is null || reopensFirst ? Result.Done : account.SetStatus(cycle, status.Value, on, input.Method, today))
            .Map(_ => cycle);
    }
}
