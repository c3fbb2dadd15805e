using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Bookkeeping.Donations.Application;

/// <param name="Minimum">For the sum of a donor's gifts that have no receipt.</param>
/// <param name="ByMail">False prints even those that could be mailed.</param>
internal sealed record ReceiptChoice(int Year, decimal Minimum = 0, bool ByMail = true);

/// <param name="Objection">Why the receipts cannot be made yet.</param>
internal sealed record ReceiptPlan(
    IReadOnlyList<DonorGifts> Donors,
    int ByMail,
    IReadOnlyList<(DonorGifts Given, Obstacle Obstacle)> LeftOut,
    IReadOnlyList<Gift> WithoutDonor,
    Error? Objection)
{
    public decimal Sum => Donors.Sum(given => given.Sum);
}

internal sealed record PreviewYearReceipts(ReceiptChoice Choice) : IQuery<ReceiptPlan>
{
    public Permission Permission => BookPermissions.Write;
}

/// <summary>One receipt for each donor, for their gifts of the year that have none yet.</summary>
/// <param name="ExpectedSum">What the preview showed; the receipts are refused if it has changed since.</param>
internal sealed record IssueYearReceipts(ReceiptChoice Choice, decimal? ExpectedSum = null) : ICommand<IReadOnlyList<DonationReceipt>>
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed class IssueYearReceiptsHandler(
    BookStore store, GiftReader gifts, ReceiptDocuments documents, ReceiptRegister register, ISettings settings)
    : IHandler<PreviewYearReceipts, ReceiptPlan>, IHandler<IssueYearReceipts, IReadOnlyList<DonationReceipt>>
{
    public async Task<Result<ReceiptPlan>> Handle(PreviewYearReceipts request, CancellationToken cancellationToken) =>
        await PlanAsync(request.Choice, cancellationToken);

    public async Task<Result<IReadOnlyList<DonationReceipt>>> Handle(IssueYearReceipts request, CancellationToken cancellationToken)
    {
        var plan = await PlanAsync(request.Choice, cancellationToken);
        if (plan.Objection is { } objection)
        {
            return objection;
        }

        if (plan.Donors.Count == 0)
        {
            return Error.Conflict("nothing_to_receipt", Phrase.Of("No donor is waiting for a receipt."));
        }

        if (request.ExpectedSum is { } expected && expected != plan.Sum)
        {
            return Error.Conflict("plan_changed", Phrase.Of("The donations have changed since the preview. Please check the new sum."));
        }

        return await register.IssueAsync(plan.Donors, request.Choice.ByMail, cancellationToken);
    }

    private async Task<ReceiptPlan> PlanAsync(ReceiptChoice choice, CancellationToken cancellation)
    {
        var calendar = await store.CalendarAsync(cancellation);
        var open = (await gifts.OfYearAsync(choice.Year, cancellation)).FindAll(gift => gift.ReceiptId is null);
        List<DonorGifts> donors = [];
        List<(DonorGifts, Obstacle)> leftOut = [];
        foreach (var given in await gifts.ByDonorAsync(open, cancellation))
        {
            if (given.ObstacleInYearlyStep(choice.Minimum) is { } obstacle)
            {
                leftOut.Add((given, obstacle));
            }
            else
            {
                donors.Add(given);
            }
        }

        return new(
            donors,
            choice.ByMail ? donors.Count(register.MayMail) : 0,
            leftOut,
            open.FindAll(gift => gift.DonorId is null),
            Charity.In(settings).ObjectionOn(calendar.Today) ?? donors.Select(documents.ObjectionTo).OfType<Error>().FirstOrDefault());
    }
}
