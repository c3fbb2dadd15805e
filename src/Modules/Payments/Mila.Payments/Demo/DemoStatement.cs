using System.Text;
using MediatR;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Statements.Application;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Payments.Demo;

/// <summary>Two transfers that book themselves, two that Mila knows by the name alone, and a donation.</summary>
internal sealed class DemoStatement(ISender sender, ClubClock clock) : IDemoData
{
    public int Order => 45;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        var due = new DebitChoice(TargetCalendar.OnOrAfter(clock.Today.AddDays(TargetCalendar.NoticeDays)));
        var withoutMandate = (await sender.Send(new PreviewDebitRun(due), cancellation)).Value.LeftOut.Where(left => left.Mandate is null);
        var transfers = withoutMandate.Take(4).Select((payer, index) =>
            Line(payer.Amount, payer.MemberName, index < 2 ? PaymentReference.Of(payer.PayerId) : "Beitrag"));
        string[] lines = ["Buchungstag;Betrag;Name;Verwendungszweck", .. transfers, Line(250, "Bäckerei am Markt", "Spende Sommerfest")];
        await sender.Send(new ImportStatement(Encoding.UTF8.GetBytes(string.Join('\n', lines))), cancellation);
    }

    private string Line(decimal amount, string name, string purpose) =>
        string.Create(Languages.German, $"{clock.Today:d};{amount:F2};{name};{purpose}");
}
