using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application.Collection;

internal sealed class GetOpenItemsHandler(MembershipFeesDbContext database)
    : IHandler<GetOpenItems, IReadOnlyList<OpenItem>>, IHandler<GetOpenItemsOfMember, IReadOnlyList<OpenItem>>
{
    public async Task<Result<IReadOnlyList<OpenItem>>> Handle(GetOpenItems request, CancellationToken cancellationToken)
    {
        var earliest = request.DueFrom ?? DateOnly.MinValue;
        var latest = request.DueUntil ?? DateOnly.MaxValue;
        return await ReadAsync(database.Items.Where(item => item.DueOn >= earliest && item.DueOn <= latest), cancellationToken);
    }

    public async Task<Result<IReadOnlyList<OpenItem>>> Handle(GetOpenItemsOfMember request, CancellationToken cancellationToken) =>
        await ReadAsync(database.Items.Where(item => item.MemberId == request.MemberId), cancellationToken);

    private static Phrase NameOf(DateOnly start, DateOnly end) => new Period(start, end).Name;

    private async Task<List<OpenItem>> ReadAsync(IQueryable<Item> items, CancellationToken cancellation)
    {
        var open =
            from cycle in items.Matching(new OpenItems()).OfType<Cycle>()
            join payer in database.Payers on cycle.MemberId equals payer.Id
            orderby payer.Id
            select new OpenItem(
                cycle.Id,
                payer.Id,
                cycle.MemberId,
                payer.Number,
                payer.Name,
                NameOf(cycle.CycleStart, cycle.CycleEnd),
                cycle.DueOn,
                cycle.Amount - cycle.PaidAmount,
                cycle.ReservedFor != null);
        var found = await open.ToListAsync(cancellation);
        return [.. found.GroupBy(item => item.PayerId).SelectMany(ofPayer => ofPayer.OldestFirst())];
    }
}
