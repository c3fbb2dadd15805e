using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.Infrastructure;
using Mila.Payments.Invoices.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Payments.Invoices.Application;

/// <summary>Numbers, stores and sends invoices and credit notes.</summary>
internal sealed class InvoiceRegister(
    PaymentsDbContext database, DatabaseSession session, UnitOfWork unitOfWork, NoticeSender noticeSender, Consequences consequences)
{
    // Counted from the rows under the write lock. A database sequence would leave a gap after each rollback.
    public async Task<InvoiceNumber> NextNumberAsync(int year, CancellationToken cancellation)
    {
        session.DemandLock(WriteLock.Everything);
        var last = await database.Invoices.Where(invoice => invoice.Year == year).MaxAsync(invoice => (int?)invoice.Sequence, cancellation);
        return new InvoiceNumber(year, last ?? 0).Next();
    }

    public async Task StoreAndSendAsync(IReadOnlyList<InvoiceDocument> documents, CancellationToken cancellation)
    {
        Invoice[] invoices = [.. documents.Select(document => document.Invoice)];
        await database.CopyAsync(invoices, cancellation);
        await database.CopyAsync(documents.Select(document => document.File).ToList(), cancellation);
        unitOfWork.Collect(invoices);

        var byMail = documents.Where(document => document.Invoice.ByMail).ToList();
        await noticeSender.MailAsync(byMail.Select(document => document.Mail), invoices[0].BatchId, cancellation);
        consequences.Add(NoticeEffects.Mails, byMail.Count);
        consequences.Add(NoticeEffects.Letters, documents.Count - byMail.Count);
        NoticeSender.WarnOfUnreachable(documents.Where(each => !each.Invoice.ByMail).Select(each => each.Mail.To), consequences);
    }
}
