using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.Mail.Contracts;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Bookkeeping.Donations.Application;

/// <summary>Numbers, stores and sends receipts, and notes them on their gifts.</summary>
internal sealed class ReceiptRegister(
    BookkeepingDbContext database,
    DatabaseSession session,
    UnitOfWork unitOfWork,
    ReceiptDocuments documents,
    IMailQueue mail,
    Consequences consequences,
    ClubClock clock)
{
    /// <summary>So many PDFs are in memory at once.</summary>
    private const int ChunkSize = 100;

    private static readonly Effect Mailed = new("receipts_mailed", (count, sum) => Phrase.Count(
        count, "{0} receipt for {1:C} by e-mail.", "{0} receipts for {1:C} by e-mail.", sum));

    private static readonly Effect Printed = new("receipts_printed", (count, sum) => Phrase.Count(
        count, "{0} receipt for {1:C} to print.", "{0} receipts for {1:C} to print.", sum));

    public bool MayMail(DonorGifts given) =>
        !documents.NeedsSignature(given) && mail.CanDeliver && given.Donor is { Email: not null, CanBeWrittenTo: true };

    /// <param name="donors">Read under the write lock, which is what keeps a gift from getting two receipts.</param>
    public async Task<List<DonationReceipt>> IssueAsync(IReadOnlyList<DonorGifts> donors, bool byMail, CancellationToken cancellation)
    {
        var (today, batchId) = (clock.Today, Ids.Next());
        var sequence = await LastSequenceAsync(today.Year, cancellation);
        List<DonationReceipt> issued = [];
        foreach (var chunk in donors.Chunk(ChunkSize))
        {
            Guid[] partIds = [.. chunk.SelectMany(given => given.Gifts).Select(gift => gift.PartId)];
            var parts = await database.Parts.Where(part => partIds.Contains(part.Id)).ToDictionaryAsync(part => part.Id, cancellation);
            List<OutgoingMail> mails = [];
            foreach (var given in chunk)
            {
                var receipt = DonationReceipt.Issue(++sequence, batchId, given, today, byMail && MayMail(given));
                var pdf = documents.Write(receipt.Number, given).Value;
                database.AddRange(receipt, new ReceiptFile(receipt.Id, pdf));
                foreach (var gift in given.Gifts)
                {
                    parts[gift.PartId].NoteDonationReceipt(receipt.Id);
                }

                if (receipt.ByMail)
                {
                    mails.Add(MailOf(receipt, given.Donor, pdf));
                }

                consequences.Add(receipt.ByMail ? Mailed : Printed, 1, receipt.Sum);
                issued.Add(receipt);
            }

            await database.SaveChangesAsync(cancellation);
            await mail.EnqueueAsync(mails, cancellation);
            await unitOfWork.PublishEventsAsync(cancellation);
            unitOfWork.Clear();
        }

        return issued;
    }

    private static OutgoingMail MailOf(DonationReceipt receipt, Addressee donor, byte[] pdf)
    {
        var text = Phrase.Of(
            "Hello {0}, thank you for your support. Your donation receipt for {1:C} in {2} is attached.",
            donor.Name,
            receipt.Sum,
            $"{receipt.GiftYear}");
        return new(donor.Email!, receipt.Title, text)
        {
            ToName = donor.Name,
            MemberId = donor.Id,
            Reference = receipt.Id,
            IsBulk = true,
            Attachments = [new(receipt.FileName, ReceiptFile.ContentType, pdf)],
        };
    }

    // Counted from the rows under the write lock. A database sequence would leave a gap after each rollback.
    private async Task<int> LastSequenceAsync(int year, CancellationToken cancellation)
    {
        session.DemandLock(WriteLock.Everything);
        return await database.Set<DonationReceipt>().Where(receipt => receipt.Year == year)
            .MaxAsync(receipt => (int?)receipt.Sequence, cancellation) ?? 0;
    }
}
