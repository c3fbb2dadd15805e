using FluentValidation;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Reports.Application;

/// <summary>Who owes, the largest due amount first, split by when each open item is due.</summary>
internal sealed record ListOpenAmounts(Paging Paging) : IQuery<(Paged<Debtor> Debtors, OpenByAge Total)>
{
    public Permission Permission => FeePermissions.ReadAll;
}

internal sealed record OpenByAge(decimal UpToThreeMonths, decimal UpToAYear, decimal Older, decimal NotYetDue = 0)
{
    public decimal Due => UpToThreeMonths + UpToAYear + Older;

    public decimal Sum => Due + NotYetDue;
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
        var today = clock.Today;
        var (quarterAgo, yearAgo) = (today.AddMonths(-3), today.AddYears(-1));
        var byMember = database.Items.Matching(new OpenItems())
            .GroupBy(item => item.MemberId)
            .Select(open => new
            {
                MemberId = open.Key,
                Coming = open.Sum(item => item.DueOn > today ? item.Amount - item.PaidAmount : 0),
                Recent = open.Sum(item => item.DueOn <= today && item.DueOn >= quarterAgo ? item.Amount - item.PaidAmount : 0),
                Middle = open.Sum(item =>
                    item.DueOn < quarterAgo && item.DueOn >= yearAgo ? item.Amount - item.PaidAmount : 0),
                Older = open.Sum(item => item.DueOn < yearAgo ? item.Amount - item.PaidAmount : 0),
            });
        var totals = await byMember
            .GroupBy(_ => 1)
            .Select(all => new
            {
                Count = all.Count(),
                Open = new OpenByAge(
                    all.Sum(each => each.Recent), all.Sum(each => each.Middle), all.Sum(each => each.Older), all.Sum(each => each.Coming)),
            })
            .ToListAsync(cancellationToken);
        var total = totals.SingleOrDefault();
        var paging = request.Paging.Within(total?.Count ?? 0);
        var debtors =
            from open in byMember
            join member in database.Members on open.MemberId equals member.MemberId
            orderby open.Recent + open.Middle + open.Older descending, member.MemberName, member.MemberId
            select new Debtor(member.MemberId, member.MemberName, new(open.Recent, open.Middle, open.Older, open.Coming));
        var rows = await debtors.Skip(paging.Offset).Take(paging.PageSize).ToListAsync(cancellationToken);
        return (new Paged<Debtor>(rows, paging, total?.Count ?? 0), total?.Open ?? new(0, 0, 0));
    }
}
