using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Invoices.Application;

/// <summary>An invoice must be kept, even a cancelled one, and with it whom it was for.</summary>
internal sealed class KeepPeopleWithInvoices(PaymentsDbContext database) : IEventHandler<MemberDeleted>, IEventHandler<ContactChanged>
{
    public Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken) =>
        RefuseAsync(DeletedPeople.In(notification), cancellationToken);

    public Task Handle(EventBatch<ContactChanged> notification, CancellationToken cancellationToken) =>
        RefuseAsync(DeletedPeople.In(notification), cancellationToken);

    private async Task RefuseAsync(Dictionary<Guid, string> deleted, CancellationToken cancellation)
    {
        Guid[] ids = [.. deleted.Keys];
        var asPayer = database.Invoices.Where(invoice => ids.Contains(invoice.PayerId))
            .Select(invoice => new { PersonId = invoice.PayerId, invoice.Number });
        var onLine =
            from line in database.InvoiceLines
            where ids.Contains(line.MemberId)
            join invoice in database.Invoices on line.InvoiceId equals invoice.Id
            select new { PersonId = line.MemberId, invoice.Number };
        if (await asPayer.Concat(onLine).OrderBy(each => each.Number).FirstOrDefaultAsync(cancellation) is { } found)
        {
            throw new RuleViolationException(Error.Conflict("has_invoices", Phrase.Of(
                "{0} is on invoice {1}, which the club must keep. Instead of deleting, an admin can erase their personal data.",
                deleted[found.PersonId],
                found.Number)));
        }
    }
}
