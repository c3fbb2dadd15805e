using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Privacy;

namespace Mila.Bookkeeping.Donations.Application;

internal sealed class DonorPersonalData(BookkeepingDbContext database, Consequences consequences, ClubClock clock) : IPersonalData
{
    private static readonly Effect Retained = new("receipts_retained", (count, _) => Phrase.Count(
        count,
        "{0} donation receipt names this person. The club keeps it for {1} years after its year. Then Mila deletes it.",
        "{0} donation receipts name this person. The club keeps them for {1} years after their year. Then Mila deletes them.",
        DonationReceipt.YearsToKeep));

    public int Order => 36;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation) =>
    [
        DataSection.Of("donation_receipts", Phrase.Of("Donation receipts"), await ReceiptsOf(person).ToListAsync(cancellation), receipt =>
        [
            new("number", Phrase.Of("No."), receipt.Number),
            new("issued_on", Phrase.Of("Date"), receipt.IssuedOn),
            new("amount", Phrase.Of("Amount"), receipt.Sum),
            new("cancelled_on", Phrase.Of("Receipt cancelled on"), receipt.CancelledOn),
        ]) with { Purpose = Phrase.Of("To keep the copies of donation receipts that tax law demands") },
    ];

    public async Task<IReadOnlyList<Download>> FilesAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var stored = await (
            from receipt in ReceiptsOf(person)
            join file in database.Set<ReceiptFile>() on receipt.Id equals file.ReceiptId
            where file.KeptUntil == null
            select new { Receipt = receipt, file.Content }).ToListAsync(cancellation);
        return stored.ConvertAll(each => Download.Of(each.Receipt.FileName, ReceiptFile.ContentType, each.Content));
    }

    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        foreach (var receipt in await ReceiptsOf(person).ToListAsync(cancellation))
        {
            var files = database.Set<ReceiptFile>().Where(file => file.ReceiptId == receipt.Id);
            var lastDay = receipt.LastDayToKeep;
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
    }

    private IQueryable<DonationReceipt> ReceiptsOf(Person person) => database.Set<DonationReceipt>().AsNoTracking()
        .Where(receipt => receipt.DonorId == person.Id)
        .OrderBy(receipt => receipt.Year).ThenBy(receipt => receipt.Sequence);
}
