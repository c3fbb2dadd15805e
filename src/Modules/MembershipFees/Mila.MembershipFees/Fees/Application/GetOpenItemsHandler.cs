using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

internal sealed class GetOpenItemsHandler(MembershipFeesDbContext database)
    : IHandler<GetOpenItems, IReadOnlyList<OpenItem>>, IHandler<GetOpenItemsOfMember, IReadOnlyList<OpenItem>>
{
    public async Task<Result<IReadOnlyList<OpenItem>>> Handle(GetOpenItems request, CancellationToken cancellationToken)
    {
        var earliest = request.DueFrom ?? DateOnly.MinValue;
        var latest = request.DueUntil ?? DateOnly.MaxValue;
        var due = database.Items.Where(item => item.DueOn >= earliest && item.DueOn <= latest);
        if (request.OfPayersOf is not { } named)
        {
            return await ReadAsync(due, cancellationToken);
        }

        var payerIds = await database.Members.Where(person => named.Contains(person.MemberId))
            .Select(person => person.HouseholdPayerId ?? person.MemberId)
            .ToListAsync(cancellationToken);
        var people = await WithThosePaidForAsync(payerIds, cancellationToken);
        return await ReadAsync(due.Where(item => people.Contains(item.MemberId)), cancellationToken);
    }

    public async Task<Result<IReadOnlyList<OpenItem>>> Handle(GetOpenItemsOfMember request, CancellationToken cancellationToken)
    {
        var people = await WithThosePaidForAsync([request.MemberId], cancellationToken);
        return await ReadAsync(database.Items.Where(item => people.Contains(item.MemberId)), cancellationToken);
    }

    private static OpenItem Describe(OpenRow row, Dictionary<Guid, string> typeNames)
    {
        var item = row.Item;
        var cycle = item as Cycle;
        var text = item switch
        {
            Charge charge => charge.Words,
            _ when row.IsOfFurtherFee => new("{0} {1}", [typeNames[cycle!.FeeTypeId], cycle.Period.Name]),
            _ => cycle!.Period.Name,
        };
        return new(
            item.Id, row.PayerId, item.MemberId, row.MemberNumber, row.MemberName, text, item.DueOn, item.Outstanding, item.IsReserved)
        {
            PayerName = row.PayerName,
            PayerIsContact = row.PayerIsContact,
            IsCharge = cycle is null,
            Amount = item.Amount,
            Explanation = cycle is { Basis: null } ? null : item.Explanation,
            IsAfterExit = row.ExitDate < cycle?.CycleStart,
            InvoiceNumber = item.InvoiceNumber,
        };
    }

    private async Task<Guid[]> WithThosePaidForAsync(List<Guid> payerIds, CancellationToken cancellation)
    {
        var paidFor = await database.Members.Where(
            person => person.HouseholdPayerId != null && payerIds.Contains(person.HouseholdPayerId.Value))
            .Select(person => person.MemberId)
            .ToListAsync(cancellation);
        return [.. payerIds.Union(paidFor)];
    }

    private async Task<List<OpenItem>> ReadAsync(IQueryable<Item> items, CancellationToken cancellation)
    {
        var typeNames = await database.FeeTypes.ToDictionaryAsync(type => type.Id, type => type.Name, cancellation);
        var rows =
            from item in items.AsNoTracking().Matching(new OpenItems())
            join member in database.Members on item.MemberId equals member.MemberId
            join payer in database.Members on member.HouseholdPayerId ?? member.MemberId equals payer.MemberId
            join fee in database.Fees.Where(fee => fee.Position != Fee.MainPosition) on ((Cycle)item).FeeId equals fee.Id into furtherFees
            from further in furtherFees.DefaultIfEmpty()
            orderby payer.MemberId
            select new OpenRow(
                item,
                member.MemberNumber,
                member.MemberName,
                member.ExitDate,
                payer.MemberId,
                payer.MemberName,
                payer.IsContact,
                further != null);
        var found = await rows.AsAsyncEnumerable().Select(row => Describe(row, typeNames)).ToListAsync(cancellation);
        return [.. found.GroupBy(item => item.PayerId).SelectMany(ofPayer => ofPayer.OldestFirst())];
    }

    private sealed record OpenRow(
        Item Item,
        string MemberNumber,
        string MemberName,
        DateOnly? ExitDate,
        Guid PayerId,
        string PayerName,
        bool PayerIsContact,
        bool IsOfFurtherFee);
}
