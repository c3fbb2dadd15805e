using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Invoices.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Invoices.Application;

/// <summary>Invoices and credit notes, newest first.</summary>
/// <param name="Number">Any part of the number.</param>
internal sealed record ListInvoices(Paging Paging, string? Number = null, Guid? BatchId = null) : IQuery<InvoiceList>
{
    public Permission Permission => PaymentPermissions.ReadAll;
}

/// <param name="Letters">How many of a batch did not go by mail.</param>
internal sealed record InvoiceList(Paged<(Invoice Invoice, Addressee Payer)> Rows, int Letters);

internal sealed record GetInvoice(Guid Id) : IQuery<InvoiceDetails>
{
    public Permission Permission => PaymentPermissions.ReadAll;
}

/// <param name="Counterpart">The credit note of a cancelled invoice, or the other way round.</param>
/// <param name="BatchSize">How many were made together with it, itself included.</param>
internal sealed record InvoiceDetails(
    Invoice Invoice, Addressee Payer, Itemisation Itemisation, Invoice? Counterpart, int BatchSize, bool HasFile, DateOnly? KeptUntil);

internal sealed class ReadInvoicesHandler(PaymentsDbContext database, ISender sender)
    : IHandler<ListInvoices, InvoiceList>, IHandler<GetInvoice, InvoiceDetails>
{
    private IQueryable<Invoice> Invoices => database.Invoices.AsNoTracking();

    public async Task<Result<InvoiceList>> Handle(ListInvoices request, CancellationToken cancellationToken)
    {
        var listed = Invoices.Where(invoice => request.BatchId == null || invoice.BatchId == request.BatchId);
        var letters = request.BatchId is null ? 0 : await listed.CountAsync(invoice => !invoice.ByMail, cancellationToken);
        if (TypedText.Line(request.Number) is { } number)
        {
            listed = listed.Where(invoice => invoice.Number.Contains(number));
        }

        var page = await listed.NewestFirst().ToPageAsync(request.Paging, cancellationToken);
        var payers = await sender.AddresseesAsync(page.Items.Select(invoice => invoice.PayerId), cancellationToken);
        return new InvoiceList(page.Map(invoice => (invoice, payers[invoice.PayerId])), letters);
    }

    public async Task<Result<InvoiceDetails>> Handle(GetInvoice request, CancellationToken cancellationToken)
    {
        if (await Invoices.SingleOrDefaultAsync(invoice => invoice.Id == request.Id, cancellationToken) is not { } found)
        {
            return Invoice.NotFound;
        }

        var lines = await database.LinesOfAsync(found.CancelsId ?? found.Id, cancellationToken);
        var people = await sender.AddresseesAsync(lines.Select(line => line.MemberId).Append(found.PayerId), cancellationToken);
        var sign = found.IsCreditNote ? -1 : 1;
        var counterpartId = found.CancelsId ?? found.CancelledById;
        var file = await database.InvoiceFiles.Where(file => file.InvoiceId == found.Id)
            .Select(file => new { file.KeptUntil })
            .SingleOrDefaultAsync(cancellationToken);
        return new InvoiceDetails(
            found,
            people[found.PayerId],
            new(found.PayerId, lines.Select(line => line.Show(people) with { Amount = sign * line.Amount })),
            await Invoices.SingleOrDefaultAsync(invoice => invoice.Id == counterpartId, cancellationToken),
            await Invoices.CountAsync(invoice => invoice.BatchId == found.BatchId, cancellationToken),
            HasFile: file is not null,
            file?.KeptUntil);
    }
}
