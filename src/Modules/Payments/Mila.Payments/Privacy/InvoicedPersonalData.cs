using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Invoices.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Privacy;

namespace Mila.Payments.Privacy;

internal sealed class InvoicedPersonalData(PaymentsDbContext database, Consequences consequences, ClubClock clock, LooseMentions loose)
    : IPersonalData
{
    private static readonly Effect Retained = new("invoices_retained", (count, _) => Phrase.Count(
        count,
        "The PDF of {0} invoice keeps the name and address for {1} years after its year, as tax law demands. Then Mila deletes it.",
        "The PDFs of {0} invoices keep the name and address for {1} years after their year, as tax law demands. Then Mila deletes them.",
        InvoiceFile.YearsToKeep));

    public int Order => 31;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var invoices = await database.Invoices.AsNoTracking()
            .Where(invoice => invoice.PayerId == person.Id)
            .OrderBy(invoice => invoice.Id)
            .ToListAsync(cancellation);

        // Someone whom another pays for learns nothing of the rest of that invoice.
        var lines = await (
            from line in database.InvoiceLines
            join invoice in database.Invoices on line.InvoiceId equals invoice.Id
            where line.MemberId == person.Id || invoice.PayerId == person.Id
            orderby invoice.Id, line.Position
            select new { invoice.Number, line.Text, line.Amount }).ToListAsync(cancellation);
        return
        [
            DataSection.Of("invoices", Phrase.Of("Invoices"), invoices, invoice =>
            [
                new("number", Phrase.Of("Invoice number"), invoice.Number),
                new("issued_on", Phrase.Of("Date"), invoice.IssuedOn),
                new("amount", Phrase.Of("Amount"), invoice.Sum),
                new("cancelled", Phrase.Of("Cancelled"), invoice.CancelledById is not null),
            ]),
            DataSection.Of("invoice_lines", Phrase.Of("Lines of invoices"), lines, line =>
            [
                new("number", Phrase.Of("Invoice number"), line.Number),
                new("text", Phrase.Of("Text"), line.Text),
                new("amount", Phrase.Of("Amount"), line.Amount),
            ]),
        ];
    }

    // The club must keep an invoice as it was issued, so its PDF gets a last day instead of being altered.
    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        var own = database.InvoiceLines.Where(line => line.MemberId == person.Id);
        var naming = database.Invoices.Where(invoice =>
            invoice.PayerId == person.Id || own.Any(line => line.InvoiceId == invoice.Id || line.InvoiceId == invoice.CancelsId));
        foreach (var year in await naming.Select(invoice => invoice.Year).Distinct().ToListAsync(cancellation))
        {
            var files = database.InvoiceFiles.Where(file => naming.Any(invoice => invoice.Id == file.InvoiceId && invoice.Year == year));
            var lastDay = InvoiceFile.LastDayToKeep(year);
            if (lastDay < clock.Today)
            {
                await files.ExecuteDeleteAsync(cancellation);
            }
            else
            {
                var kept = await files.ExecuteUpdateAsync(set => set.SetProperty(file => file.KeptUntil, lastDay), cancellation);
                consequences.Add(Retained, kept);
            }
        }

        await own.Where(line => line.IsCharge).ExecuteUpdateAsync(set => set.SetProperty(line => line.Text, "…"), cancellation);
        await loose.SweepAsync(database, person, "payments.invoice_lines", ["text"], cancellation);
    }
}
