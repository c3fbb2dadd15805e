using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Invoices.Domain;

namespace Mila.Payments.Invoices.Application;

internal static class InvoiceQueries
{
    public static Task<List<InvoiceLine>> LinesOfAsync(this PaymentsDbContext database, Guid invoiceId, CancellationToken cancellation) =>
        database.InvoiceLines.AsNoTracking()
            .Where(line => line.InvoiceId == invoiceId)
            .OrderBy(line => line.Position)
            .ToListAsync(cancellation);

    public static IQueryable<Invoice> NewestFirst(this IQueryable<Invoice> invoices) =>
        invoices.OrderByDescending(invoice => invoice.Year).ThenByDescending(invoice => invoice.Sequence);
}
