using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application;

/// <summary>Marks many cycles at once. Suspending leaves paid ones alone, and reopening those of 0.00.</summary>
/// <param name="Ticked">Null means all that match the filter.</param>
internal sealed record SetStatusOfCycles(CycleFilter Filter, IReadOnlyList<Guid>? Ticked, ItemStatus Status) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

internal sealed class SetStatusOfCyclesHandler(LedgerStore ledgers, MembershipFeesDbContext database) : IHandler<SetStatusOfCycles>
{
    public async Task<Result<Unit>> Handle(SetStatusOfCycles request, CancellationToken cancellationToken)
    {
        if (request.Ticked is [])
        {
            return Error.Invalid(null, "nothing_selected", Phrase.Of("Please select at least one cycle first."));
        }

        var matching = database.Cycles.Matching(new CyclesMatching(request.Filter))
            .Where(cycle => cycle.Status != request.Status && cycle.Amount > 0);
        if (request.Status == ItemStatus.Suspended)
        {
            matching = matching.Where(cycle => cycle.Status != ItemStatus.Paid);
        }

        if (request.Ticked is { } ticked)
        {
            matching = matching.Where(cycle => ticked.Contains(cycle.Id));
        }

        var chosen = await matching.Select(cycle => new { cycle.Id, cycle.MemberId })
            .ToDictionaryAsync(cycle => cycle.Id, cycle => cycle.MemberId, cancellationToken);
        return await ledgers.ChangeEachAsync(
            chosen.Values,
            ledger => ledger.Change([.. ledger.Items.Where(item => chosen.ContainsKey(item.Id))], new ItemChange(request.Status)),
            cancellationToken);
    }
}
