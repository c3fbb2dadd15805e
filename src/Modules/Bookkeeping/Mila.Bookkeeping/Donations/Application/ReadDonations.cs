using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Bookkeeping.Donations.Application;

internal sealed record GetDonations(int Year, Paging Paging) : IQuery<YearOfDonations>
{
    public Permission Permission => BookPermissions.Read;
}

/// <param name="Overstated">Of any year: receipts whose money has gone back since.</param>
/// <param name="Objection">Why neither slips nor receipts can be made.</param>
internal sealed record YearOfDonations(
    IReadOnlyList<Gift> Gifts, Paged<DonorGifts> Donors, int WithoutAddress, IReadOnlyList<DonationReceipt> Overstated, Error? Objection);

internal sealed record GetGift(Guid PartId) : IQuery<ShownGift>
{
    public Permission Permission => BookPermissions.Read;
}

/// <param name="Given">Null without a donor.</param>
internal sealed record ShownGift(Gift Gift, DonorGifts? Given, bool MayMail, Error? Objection);

/// <summary>Newest first, the cancelled ones too.</summary>
internal sealed record ListReceipts(Paging Paging, Guid? BatchId = null) : IQuery<ReceiptList>
{
    public Permission Permission => BookPermissions.Read;
}

/// <param name="Letters">How many are valid and did not go by mail.</param>
internal sealed record ReceiptList(Paged<(DonationReceipt Receipt, Addressee Donor)> Rows, int Letters);

internal sealed record GetReceipt(Guid Id) : IQuery<ShownReceipt>
{
    public Permission Permission => BookPermissions.Read;
}

/// <param name="Gifts">What is left of them today. A cancelled receipt has none.</param>
internal sealed record ShownReceipt(DonationReceipt Receipt, Addressee Donor, IReadOnlyList<Gift> Gifts, bool HasFile, DateOnly? KeptUntil)
{
    public decimal GoneBack => Receipt.CancelledOn is null ? Math.Max(Receipt.Sum - Gifts.Sum(gift => gift.Amount), 0) : 0;
}

internal sealed class ReadDonationsHandler(
    BookkeepingDbContext database, BookStore store, GiftReader gifts, ReceiptRegister register, ISettings settings)
    : IHandler<GetDonations, YearOfDonations>,
        IHandler<GetGift, ShownGift>,
        IHandler<ListReceipts, ReceiptList>,
        IHandler<GetReceipt, ShownReceipt>
{
    private IQueryable<DonationReceipt> Receipts => database.Set<DonationReceipt>().AsNoTracking();

    public async Task<Result<YearOfDonations>> Handle(GetDonations request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        var ofYear = await gifts.OfYearAsync(request.Year, cancellationToken);
        var donors = await gifts.ByDonorAsync(ofYear, cancellationToken);

        // Those who need something come first, so that they are on the first page.
        static bool LacksAddress(DonorGifts given) => given.ObstacleWhenAsked == Obstacle.NoAddress;
        var paging = request.Paging.Within(donors.Count);
        var shown = donors.OrderByDescending(LacksAddress).Skip(paging.Offset).Take(paging.PageSize);
        return new YearOfDonations(
            ofYear,
            new([.. shown], paging, donors.Count),
            donors.Count(LacksAddress),
            await gifts.OverstatedAsync(cancellationToken),
            Charity.In(settings).ObjectionOn(calendar.Today));
    }

    public async Task<Result<ShownGift>> Handle(GetGift request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        var gift = await gifts.OneAsync(request.PartId, cancellationToken);
        var given = (await gifts.ByDonorAsync([gift], cancellationToken)).SingleOrDefault();
        return new ShownGift(gift, given, given is not null && register.MayMail(given), Charity.In(settings).ObjectionOn(calendar.Today));
    }

    public async Task<Result<ReceiptList>> Handle(ListReceipts request, CancellationToken cancellationToken)
    {
        await store.CalendarAsync(cancellationToken);
        var listed = Receipts.Where(receipt => request.BatchId == null || receipt.BatchId == request.BatchId);
        var page = await listed.OrderByDescending(receipt => receipt.Year).ThenByDescending(receipt => receipt.Sequence)
            .ToPageAsync(request.Paging, cancellationToken);
        var donors = await gifts.DonorsAsync(page.Items.Select(receipt => receipt.DonorId), cancellationToken);
        return new ReceiptList(
            page.Map(receipt => (receipt, donors[receipt.DonorId])),
            await listed.CountAsync(receipt => !receipt.ByMail && receipt.CancelledOn == null, cancellationToken));
    }

    public async Task<Result<ShownReceipt>> Handle(GetReceipt request, CancellationToken cancellationToken)
    {
        await store.CalendarAsync(cancellationToken);
        if (await Receipts.SingleOrDefaultAsync(each => each.Id == request.Id, cancellationToken) is not { } receipt)
        {
            return DonationReceipt.NotFound;
        }

        var file = await database.Set<ReceiptFile>().Where(each => each.ReceiptId == receipt.Id)
            .Select(each => new { each.KeptUntil })
            .SingleOrDefaultAsync(cancellationToken);
        var donors = await gifts.DonorsAsync([receipt.DonorId], cancellationToken);
        return new ShownReceipt(
            receipt, donors[receipt.DonorId], await gifts.OnReceiptAsync(receipt, cancellationToken), file is not null, file?.KeptUntil);
    }
}
