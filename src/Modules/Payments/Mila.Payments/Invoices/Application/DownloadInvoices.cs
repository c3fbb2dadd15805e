using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.Infrastructure;
using Mila.Payments.Invoices.Domain;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Invoices.Application;

/// <summary>The PDF, byte for byte as it was issued.</summary>
internal sealed record GetInvoiceFile(Guid Id) : IQuery<Download>
{
    public Permission Permission => PaymentPermissions.ReadAll;
}

/// <summary>The same for the member to whom it is addressed. Those whom it merely names do not get it.</summary>
internal sealed record GetInvoiceFileOfMember(Guid MemberId, Guid InvoiceId) : IQuery<Download>, IAboutMember
{
    public Permission Permission => PaymentPermissions.ReadMember;
}

/// <summary>A batch's letters in one PDF.</summary>
/// <param name="All">Also those that went by mail.</param>
internal sealed record PrintInvoices(Guid BatchId, bool All = false) : IQuery<Download>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class DownloadInvoicesHandler(PaymentsDbContext database, ISender sender, ActorContext actors)
    : IHandler<GetInvoiceFile, Download>, IHandler<GetInvoiceFileOfMember, Download>, IHandler<PrintInvoices, Download>
{
    private const string Pdf = "application/pdf";

    public Task<Result<Download>> Handle(GetInvoiceFile request, CancellationToken cancellationToken) =>
        ReadAsync(database.Invoices.Where(invoice => invoice.Id == request.Id), cancellationToken);

    public Task<Result<Download>> Handle(GetInvoiceFileOfMember request, CancellationToken cancellationToken) =>
        ReadAsync(database.Invoices.Where(each => each.Id == request.InvoiceId && each.PayerId == request.MemberId), cancellationToken);

    public async Task<Result<Download>> Handle(PrintInvoices request, CancellationToken cancellationToken)
    {
        var stored = await (
            from invoice in database.Invoices
            where invoice.BatchId == request.BatchId && (request.All || !invoice.ByMail)
            join file in database.InvoiceFiles on invoice.Id equals file.InvoiceId
            orderby invoice.Sequence
            select new { invoice.PayerId, invoice.Number, file.Content }).ToListAsync(cancellationToken);
        var payers = await sender.AddresseesAsync(stored.Select(each => each.PayerId), cancellationToken);
        var letters = stored.FindAll(each => payers[each.PayerId].CanBeWrittenTo);
        if (letters.Count == 0)
        {
            return NoticeSender.NoLetters;
        }

        return Download.Of($"{letters[0].Number}_{letters[^1].Number}.pdf", Pdf, PdfBundle.Of(letters.Select(each => each.Content)));
    }

    private async Task<Result<Download>> ReadAsync(IQueryable<Invoice> wanted, CancellationToken cancellation)
    {
        if (await wanted.AsNoTracking().SingleOrDefaultAsync(cancellation) is not { } invoice)
        {
            return Invoice.NotFound;
        }

        if ((await sender.AddresseesAsync([invoice.PayerId], cancellation))[invoice.PayerId].IsErased)
        {
            actors.Current.Demand(PaymentPermissions.ReadRetainedInvoices);
        }

        var file = await database.InvoiceFiles.AsNoTracking().SingleOrDefaultAsync(file => file.InvoiceId == invoice.Id, cancellation);
        return file is null
            ? Error.NotFound(Phrase.Of("The PDF named someone who has been erased, and the time for keeping it is over."))
            : Download.Of(invoice.FileName, Pdf, file.Content);
    }
}
