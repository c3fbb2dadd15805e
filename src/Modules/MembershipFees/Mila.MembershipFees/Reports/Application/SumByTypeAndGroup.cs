using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Reports.Application;

/// <summary>Billed, paid and open: by fee type, by the group that a fee came from, and of the charges due in the same time.</summary>
internal sealed record SumByTypeAndGroup(CycleFilter Filter) : IQuery<FeeSums>
{
    public Permission Permission => FeePermissions.ReadAll;
}

internal sealed record FeeSums(IReadOnlyList<NamedSums> ByType, IReadOnlyList<NamedSums> ByGroup, CycleSums Charges);

/// <param name="Id">Null for the fees that came from no group.</param>
internal sealed record NamedSums(Guid? Id, Phrase Name, CycleSums Sums);

internal sealed class SumByTypeAndGroupHandler(MembershipFeesDbContext database, ISender sender) : IHandler<SumByTypeAndGroup, FeeSums>
{
    public async Task<Result<FeeSums>> Handle(SumByTypeAndGroup request, CancellationToken cancellationToken)
    {
        var types = await database.FeeTypes.AsNoTracking().OrderBy(type => type.Name).ToListAsync(cancellationToken);
        var groups = (await sender.Send(new GetGroupNames(), cancellationToken)).Value;
        var totals = await (
            from cycle in database.Cycles.Matching(new CyclesMatching(request.Filter))
            join fee in database.Fees on cycle.FeeId equals fee.Id
            group cycle by new { cycle.FeeTypeId, fee.GroupId, cycle.Status } into same
            select new
            {
                same.Key,
                Total = new StatusTotal(
                    same.Key.Status, same.Count(), same.Sum(cycle => cycle.Amount), same.Sum(cycle => cycle.PaidAmount)),
            }).ToListAsync(cancellationToken);

        // A member may also have a group's fee type as their main fee.
        var groupOfType = types.ToDictionary(type => type.Id, type => type.Options.GroupId);
        var byType = totals.ToLookup(each => each.Key.FeeTypeId, each => each.Total);
        var byGroup = totals.ToLookup(
            each => groups.FirstOrDefault(group => group.Id == (each.Key.GroupId ?? groupOfType[each.Key.FeeTypeId])), each => each.Total);
        var ofGroups = groups.Where(byGroup.Contains)
            .Select(group => new NamedSums(group.Id, Phrase.Verbatim(group.Name), CycleSums.Of(byGroup[group])))
            .ToList();
        if (ofGroups.Count > 0 && byGroup.Contains(null))
        {
            ofGroups.Add(new(null, Phrase.Of("Fees of no group"), CycleSums.Of(byGroup[null])));
        }

        return new FeeSums(
            [.. types.Where(type => byType.Contains(type.Id)).Select(
                type => new NamedSums(type.Id, Phrase.Verbatim(type.Name), CycleSums.Of(byType[type.Id])))],
            ofGroups,
            await ChargesAsync(request.Filter.FeeYear, cancellationToken));
    }

    private Task<CycleSums> ChargesAsync(Period? year, CancellationToken cancellation)
    {
        var (first, last) = year ?? new(DateOnly.MinValue, DateOnly.MaxValue);
        return database.Charges.Where(charge => charge.DueOn >= first && charge.DueOn <= last).SumsAsync(cancellation);
    }
}
