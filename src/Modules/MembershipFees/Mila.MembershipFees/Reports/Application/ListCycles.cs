using FluentValidation;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Reports.Application;

/// <summary>All members' cycles, newest first, with the sums of all that match.</summary>
internal sealed record ListCycles(CycleFilter Filter, Paging Paging) : IQuery<(Paged<CycleRow> Rows, CycleSums Sums)>
{
    public Permission Permission => FeePermissions.ReadAll;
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
