using MediatR;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Application;

namespace Mila.Payments.Demo;

internal static class DemoTransferPayers
{
    /// <summary>The open items of those who have no mandate, by payer.</summary>
    public static async Task<List<IGrouping<Guid, OpenItem>>> ReadAsync(
        PaymentsDbContext database, ISender sender, DateOnly today, CancellationToken cancellation)
    {
        var open = (await sender.Send(new GetOpenItems(DueUntil: today), cancellation)).Value.ToLookup(item => item.PayerId);
        var mandates = await database.ReadMandatesOfAsync([.. open.Select(items => items.Key)], cancellation);
        return [.. open.Where(items => !mandates.ContainsKey(items.Key))];
    }
}
