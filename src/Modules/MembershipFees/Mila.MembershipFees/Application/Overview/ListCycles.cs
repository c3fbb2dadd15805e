using FluentValidation;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Overview;

/// <summary>All members' cycles, newest first, with the sums of all that match.</summary>
internal sealed record ListCycles(CycleFilter Filter, Paging Paging) : IQuery<(Paged<CycleRow> Rows, CycleSums Sums)>
{
    public Permission Permission => FeePermissions.Survey;
}

internal sealed class ListCyclesValidator : AbstractValidator<ListCycles>
{
    public ListCyclesValidator() => RuleFor(request => request.Paging).WithinLimits();
}

internal sealed class ListCyclesHandler(MembershipFeesDbContext database) : IHandler<ListCycles, (Paged<CycleRow> Rows, CycleSums Sums)>
{
    public async Task<Result<(Paged<CycleRow> Rows, CycleSums Sums)>> Handle(ListCycles request, CancellationToken cancellationToken)
    {
        var sums = await database.SumsAsync(request.Filter, cancellationToken);
        var paging = request.Paging.Within(sums.Count);
        var rows = await database.Rows(request.Filter).Skip(paging.Offset).Take(paging.PageSize).ToListAsync(cancellationToken);
        return (new Paged<CycleRow>(rows, paging, sums.Count), sums);
    }
}

internal sealed record SumCycles(CycleFilter Filter) : IQuery<CycleSums>
{
    public Permission Permission => FeePermissions.Survey;
}

internal sealed class SumCyclesHandler(MembershipFeesDbContext database) : IHandler<SumCycles, CycleSums>
{
    public async Task<Result<CycleSums>> Handle(SumCycles request, CancellationToken cancellationToken) =>
        await database.SumsAsync(request.Filter, cancellationToken);
}

/// <summary>From the newest cycle's year down to the oldest's.</summary>
internal sealed record ListBilledYears : IQuery<IReadOnlyList<int>>
{
    public Permission Permission => FeePermissions.Survey;
}

internal sealed class ListBilledYearsHandler(MembershipFeesDbContext database) : IHandler<ListBilledYears, IReadOnlyList<int>>
{
    public async Task<Result<IReadOnlyList<int>>> Handle(ListBilledYears request, CancellationToken cancellationToken)
    {
        var ends = database.Cycles.Select(cycle => (DateOnly?)cycle.CycleEnd);
        return await ends.MinAsync(cancellationToken) is { } oldest && await ends.MaxAsync(cancellationToken) is { } newest
            ? Enumerable.Sequence(newest.Year, oldest.Year, -1).ToList()
            : [];
    }
}
