using MediatR;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Invoices.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Invoices.Application;

/// <summary>Issues the credit note, which goes the way that the invoice went. The items stay owed, and payments stay booked.</summary>
/// <returns>The credit note's id.</returns>
internal sealed record CancelInvoice(Guid Id) : ICommand<Guid>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class CancelInvoiceHandler(
    PaymentsDbContext database,
    InvoiceDocuments documents,
    InvoiceRegister register,
    NoticeSender noticeSender,
    ISender sender,
    ClubClock clock) : IHandler<CancelInvoice, Guid>
{
    public async Task<Result<Guid>> Handle(CancelInvoice request, CancellationToken cancellationToken)
    {
        if (await database.Invoices.FindAsync([request.Id], cancellationToken) is not { } invoice)
        {
            return Invoice.NotFound;
        }

        var lines = await database.LinesOfAsync(invoice.Id, cancellationToken);
        var people = await sender.AddresseesAsync(lines.Select(line => line.MemberId).Append(invoice.PayerId), cancellationToken);
        var payer = people[invoice.PayerId];
        var today = clock.Today;
        var number = await register.NextNumberAsync(today.Year, cancellationToken);
        var creditNote = invoice.Cancel(number, today, byMail: invoice.ByMail && noticeSender.ReachesByMail(payer));
        if (creditNote.Failed)
        {
            return creditNote.Errors[0];
        }

        var itemisation = new Itemisation(payer.Id, lines.Select(line => line.Show(people)));
        await register.StoreAndSendAsync([documents.OfCreditNote(creditNote.Value, invoice, payer, itemisation)], cancellationToken);
        (await sender.Send(new ThawItems(lines.ConvertAll(line => line.ItemId)), cancellationToken)).ThrowIfFailed();
        return creditNote.Value.Id;
    }
}
