using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Bookkeeping.Donations.Application;

/// <summary>A single receipt for one gift.</summary>
/// <param name="ByMail">False prints it even if it could be mailed.</param>
internal sealed record IssueReceipt(Guid PartId, bool ByMail = true) : ICommand<DonationReceipt>
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed class IssueReceiptHandler(BookStore store, GiftReader gifts, ReceiptRegister register, ISettings settings)
    : IHandler<IssueReceipt, DonationReceipt>
{
    public async Task<Result<DonationReceipt>> Handle(IssueReceipt request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        var gift = await gifts.OneAsync(request.PartId, cancellationToken);
        if (gift.ReceiptId is not null)
        {
            return Gift.Receipted;
        }

        if (Charity.In(settings).ObjectionOn(calendar.Today) is { } objection)
        {
            return objection;
        }

        if (await gifts.ByDonorAsync([gift], cancellationToken) is not [var given])
        {
            return Error.Conflict("no_donor", Phrase.Of("Choose the donor first."));
        }

        if (given.ObstacleWhenAsked is { } obstacle)
        {
            return Error.Conflict(obstacle.WireName(), DonorGifts.Describe(obstacle)).About(given.Donor.Name);
        }

        return (await register.IssueAsync([given], request.ByMail, cancellationToken))[0];
    }
}
