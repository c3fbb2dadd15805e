using System.Text;
using MediatR;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Application;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Payments.Demo;

/// <summary>Two transfers that book themselves, two that Mila knows by the name alone, and a donation.</summary>
internal sealed class DemoStatement(PaymentsDbContext database, ISender sender, ClubClock clock) : IDemoData
{
    public int Order => 45;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        var withoutMandate = await DemoTransferPayers.ReadAsync(database, sender, clock.Today, cancellation);
        var transfers = withoutMandate.Take(4).Select((items, index) =>
            Line(items.Sum(item => item.Outstanding), items.First().PayerName, index < 2 ? PaymentReference.Of(items.Key) : "Beitrag"));
        string[] lines = ["Buchungstag;Betrag;Name;Verwendungszweck", .. transfers, Line(250, "Bäckerei am Markt", "Spende Sommerfest")];
        await sender.Send(new ImportStatement(Encoding.UTF8.GetBytes(string.Join('\n', lines))), cancellation);
    }

    private string Line(decimal amount, string name, string purpose) =>
        string.Create(Languages.German, $"{clock.Today:d};{amount:F2};{name};{purpose}");
}
