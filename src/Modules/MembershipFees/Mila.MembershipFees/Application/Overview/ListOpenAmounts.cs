using FluentValidation;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Overview;

/// <summary>Who owes, largest amount first, split by how long ago each open cycle began.</summary>
internal sealed record ListOpenAmounts(Paging Paging) : IQuery<(Paged<Debtor> Debtors, OpenByAge Total)>
{
    public Permission Permission => FeePermissions.ReadAll;
}

internal sealed record OpenByAge(decimal UpToThreeMonths, decimal UpToAYear, decimal Older)
{
    public decimal Sum => UpToThreeMonths + UpToAYear + Older;
}

internal sealed record Debtor(Guid MemberId, string MemberName, OpenByAge Open);

internal sealed class ListOpenAmountsValidator : AbstractValidator<ListOpenAmounts>
{
    public ListOpenAmountsValidator() => RuleFor(request => request.Paging).WithinLimits();
}

internal sealed class ListOpenAmountsHandler(MembershipFeesDbContext database, ClubClock clock)
    : IHandler<ListOpenAmounts, (Paged<Debtor> Debtors, OpenByAge Total)>
{
    public async Task<Result<(Paged<Debtor> Debtors, OpenByAge Total)>> Handle(ListOpenAmounts request, CancellationToken cancellationToken)
    {
        var (quarterAgo, yearAgo) = (clock.Today.AddMonths(-3), clock.Today.AddYears(-1));
        var byMember = database.Cycles.Where(cycle => cycle.Status == CycleStatus.Unpaid)
            .GroupBy(cycle => cycle.MemberId)
            .Select(open => new
            {
                MemberId = open.Key,
                Recent = open.Sum(cycle => cycle.CycleStart >= quarterAgo ? cycle.Amount - cycle.PaidAmount : 0),
                Middle = open.Sum(cycle =>
                    cycle.CycleStart < quarterAgo && cycle.CycleStart >= yearAgo ? cycle.Amount - cycle.PaidAmount : 0),
                Older = open.Sum(cycle => cycle.CycleStart < yearAgo ? cycle.Amount - cycle.PaidAmount : 0),
            });
        var totals = await byMember
            .GroupBy(_ => 1)
            .Select(all => new
            {
                Count = all.Count(),
                Open = new OpenByAge(all.Sum(each => each.Recent), all.Sum(each => each.Middle), all.Sum(each => each.Older)),
            })
            .ToListAsync(cancellationToken);
        var total = totals.SingleOrDefault();
        var paging = request.Paging.Within(total?.Count ?? 0);
        var debtors =
            from open in byMember
            join account in database.Accounts on open.MemberId equals account.MemberId
            orderby open.Recent + open.Middle + open.Older descending, account.MemberName, account.MemberId
            select new Debtor(account.MemberId, account.MemberName, new(open.Recent, open.Middle, open.Older));
        var rows = await debtors.Skip(paging.Offset).Take(paging.PageSize).ToListAsync(cancellationToken);
        return (new Paged<Debtor>(rows, paging, total?.Count ?? 0), total?.Open ?? new(0, 0, 0));
    }
}
