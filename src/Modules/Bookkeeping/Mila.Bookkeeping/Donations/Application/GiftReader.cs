using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Settings;

namespace Mila.Bookkeeping.Donations.Application;

/// <summary>Finds the gifts among the books' parts, less what has gone back.</summary>
internal sealed class GiftReader(BookkeepingDbContext database, BookStore store, ISender sender, ISettings settings)
{
    private static readonly StandardCategory[] FeeCategories =
        [StandardCategory.Fees, StandardCategory.AdmissionFees, StandardCategory.Levies];

    private bool WithFees => settings.Get(DonationSettings.FeesAreDeductible);

    public async Task<List<Gift>> OfYearAsync(int year, CancellationToken cancellation)
    {
        var (from, until) = BookCalendar.DaysOf(year).Value;

        // Later years are read too, for what went back in them.
        var gifts = await NetAsync(database.Parts, from, WithFees, cancellation);
        return gifts.FindAll(gift => gift.Day <= until);
    }

    public async Task<Gift> OneAsync(Guid partId, CancellationToken cancellation)
    {
        var donorId = await database.Parts.Where(part => part.Id == partId).Select(part => part.PersonId).FirstOrDefaultAsync(cancellation);
        var parts = database.Parts.Where(part => part.Id == partId || (donorId != null && part.PersonId == donorId));
        return (await NetAsync(parts, DateOnly.MinValue, WithFees, cancellation)).Find(gift => gift.PartId == partId)
            ?? throw new RuleViolationException(Gift.NotFound);
    }

    /// <summary>What is left of the gifts that a receipt names.</summary>
    public async Task<List<Gift>> OnReceiptAsync(DonationReceipt receipt, CancellationToken cancellation)
    {
        var parts = database.Parts.Where(part => part.PersonId == receipt.DonorId);
        return (await NetAsync(parts, DateOnly.MinValue, withFees: true, cancellation)).FindAll(gift => gift.ReceiptId == receipt.Id);
    }

    /// <summary>The receipts of all years that confirm more than the club has kept.</summary>
    public async Task<List<DonationReceipt>> OverstatedAsync(CancellationToken cancellation)
    {
        var suspects = database.Set<DonationReceipt>().AsNoTracking().Where(receipt =>
            receipt.CancelledOn == null && database.Parts.Any(part => part.PersonId == receipt.DonorId && part.Amount < 0));
        var parts = database.Parts.Where(part => suspects.Any(receipt => receipt.DonorId == part.PersonId));
        var left = (await NetAsync(parts, DateOnly.MinValue, withFees: true, cancellation)).ToLookup(gift => gift.ReceiptId);
        var receipts = await suspects.OrderBy(receipt => receipt.Year).ThenBy(receipt => receipt.Sequence).ToListAsync(cancellation);
        return receipts.FindAll(receipt => left[receipt.Id].Sum(gift => gift.Amount) < receipt.Sum);
    }

    /// <summary>By name, and without the gifts that have no donor.</summary>
    public async Task<List<DonorGifts>> ByDonorAsync(IEnumerable<Gift> gifts, CancellationToken cancellation)
    {
        var byDonor = gifts.Where(gift => gift.DonorId is not null).ToLookup(gift => gift.DonorId!.Value);
        var donors = await DonorsAsync(byDonor.Select(theirs => theirs.Key), cancellation);
        return
        [
            .. donors.Values.OrderBy(donor => donor.Name, StringComparer.Create(Languages.German, ignoreCase: true))
                .ThenBy(donor => donor.Id)
                .Select(donor => new DonorGifts(donor, [.. byDonor[donor.Id]])),
        ];
    }

    public async Task<Dictionary<Guid, Addressee>> DonorsAsync(IEnumerable<Guid> ids, CancellationToken cancellation) =>
        (await sender.Send(new GetAddressees([.. ids.Distinct()]), cancellation)).Value.ToDictionary(person => person.Id);

    private async Task<List<Gift>> NetAsync(IQueryable<Part> parts, DateOnly since, bool withFees, CancellationToken cancellation)
    {
        var categories = await store.CategoriesAsync(cancellation);
        Guid[] gifts = [.. categories.All.Where(category => category.Kind == CategoryKind.Gift).Select(category => category.Id)];
        Guid[] fees = withFees ? [.. FeeCategories.Select(key => categories[key].Id)] : [];
        var waivers = database.Set<ExpenseWaiver>();
        var movements =
            from part in parts
            join entry in database.Entries on part.EntryId equals entry.Id
            where entry.PaidOn >= since
            where gifts.Contains(part.CategoryId!.Value) || (fees.Contains(part.CategoryId!.Value) && part.PersonId != null)
            where part.Origin == PartOrigin.Automatic || (part.Origin == PartOrigin.Hand && entry.CorrectedByNumber == null)
            select new Gift(
                part.Id, entry.Id, entry.Number, part.PersonId, entry.PaidOn, part.Amount, fees.Contains(part.CategoryId!.Value))
            {
                ReceiptId = part.DonationReceiptId,
                DebitId = part.DebitId,
                IsWaiver = waivers.Any(waiver => waiver.PartId == part.Id),
            };
        return GiftNetting.Net(await movements.ToListAsync(cancellation));
    }
}
