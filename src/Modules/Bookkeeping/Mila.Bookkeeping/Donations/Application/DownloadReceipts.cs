using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Donations.Application;

/// <summary>The PDF, byte for byte as it was issued. It is there while the books are off, too.</summary>
internal sealed record GetReceiptFile(Guid Id) : IQuery<Download>
{
    public Permission Permission => BookPermissions.Read;
}

/// <summary>The valid receipts of a batch in one PDF.</summary>
/// <param name="All">Also those that went by mail.</param>
internal sealed record PrintReceipts(Guid BatchId, bool All = false) : IQuery<Download>
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed class DownloadReceiptsHandler(BookkeepingDbContext database, GiftReader gifts, ActorContext actors)
    : IHandler<GetReceiptFile, Download>, IHandler<PrintReceipts, Download>
{
    public async Task<Result<Download>> Handle(GetReceiptFile request, CancellationToken cancellationToken)
    {
        if (await database.Set<DonationReceipt>().FindAsync([request.Id], cancellationToken) is not { } receipt)
        {
            return DonationReceipt.NotFound;
        }

        if (await database.Set<ReceiptFile>().FindAsync([request.Id], cancellationToken) is not { } file)
        {
            return Error.NotFound(Phrase.Of("The donor has been erased, and the time for keeping the PDF is over."));
        }

        if (file.KeptUntil is not null)
        {
            actors.Current.Demand(DonationPermissions.ReadRetained);
        }

        return Download.Of(receipt.FileName, ReceiptFile.ContentType, file.Content);
    }

    public async Task<Result<Download>> Handle(PrintReceipts request, CancellationToken cancellationToken)
    {
        var stored = await (
            from receipt in database.Set<DonationReceipt>().AsNoTracking()
            where receipt.BatchId == request.BatchId && receipt.CancelledOn == null && (request.All || !receipt.ByMail)
            join file in database.Set<ReceiptFile>() on receipt.Id equals file.ReceiptId
            orderby receipt.Sequence
            select new { Receipt = receipt, file.Content }).ToListAsync(cancellationToken);
        var donors = await gifts.DonorsAsync(stored.Select(each => each.Receipt.DonorId), cancellationToken);
        var letters = stored.FindAll(each => donors[each.Receipt.DonorId].CanBeWrittenTo);
        if (letters.Count == 0)
        {
            return Error.Conflict("no_letters", Phrase.Of("There is no receipt to print."));
        }

        var name = $"{letters[0].Receipt.Number}_{letters[^1].Receipt.Number}.pdf";
        return Download.Of(name, ReceiptFile.ContentType, PdfBundle.Of(letters.Select(each => each.Content)));
    }
}
