using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Application.Accounts;
using Mila.MembershipFees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Cycles;

/// <summary>Marks many cycles at once. Suspending leaves paid ones alone, and reopening those of 0.00.</summary>
/// <param name="Ticked">Null means all that match the filter.</param>
internal sealed record SetStatusOfCycles(CycleFilter Filter, IReadOnlyList<Guid>? Ticked, CycleStatus Status) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

internal sealed class SetStatusOfCyclesHandler(FeeAccounts accounts, MembershipFeesDbContext database) : IHandler<SetStatusOfCycles>
{
    public async Task<Result<Unit>> Handle(SetStatusOfCycles request, CancellationToken cancellationToken)
    {
        if (request.Ticked is [])
        {
            return Error.Invalid(null, "nothing_selected", Phrase.Of("Please select at least one cycle first."));
        }

        var matching = database.Cycles.Matching(new CyclesMatching(request.Filter))
            .Where(cycle => cycle.Status != request.Status && cycle.Amount > 0);
        var chosen = await (request.Ticked is { } ticked ? matching.Where(cycle => ticked.Contains(cycle.Id)) : matching)
            .Select(cycle => new { cycle.Id, cycle.MemberId })
            .ToDictionaryAsync(cycle => cycle.Id, cycle => cycle.MemberId, cancellationToken);
        await accounts.ChangeEachAsync(
            chosen.Values,
            (account, terms) =>
            {
                var cycles = account.Cycles
                    .Where(cycle => chosen.ContainsKey(cycle.Id))
                    .Where(cycle => request.Status != CycleStatus.Suspended || cycle.Status != CycleStatus.Paid);
                foreach (var cycle in cycles)
                {
                    account.SetStatus(cycle, request.Status, terms.Today, PaymentMethod.Other, terms.Today).ThrowIfFailed();
                }
            },
            cancellationToken);
        return Result.Done;
    }
}
