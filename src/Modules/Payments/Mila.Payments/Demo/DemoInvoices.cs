using MediatR;
using Mila.Payments.Infrastructure;
using Mila.Payments.Invoices.Application;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Payments.Demo;

/// <summary>Three invoices as letters, the first of them cancelled.</summary>
internal sealed class DemoInvoices(PaymentsDbContext database, ISender sender, ClubClock clock) : IDemoData
{
    public int Order => 47;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        var owing = await DemoTransferPayers.ReadAsync(database, sender, clock.Today, cancellation);
        var unpaid = owing.Where(items => items.All(item => item.Outstanding == item.Amount));
        Guid[] payers = [.. unpaid.TakeLast(3).Select(items => items.Key)];
        if (payers.Length > 0)
        {
            var made = (await sender.Send(new CreateInvoices(new(payers, ByMail: false)), cancellation)).Value;
            (await sender.Send(new CancelInvoice(made[0].Id), cancellation)).ThrowIfFailed();
        }
    }
}
