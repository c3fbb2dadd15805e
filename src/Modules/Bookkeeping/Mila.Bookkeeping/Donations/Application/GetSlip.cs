using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Bookkeeping.Donations.Application;

/// <summary>The club's slip, which goes with the bank's record of a small gift. It has no number, and nothing is stored.</summary>
/// <param name="PartId">Null for the slip that anybody can use.</param>
internal sealed record GetSlip(Guid? PartId = null) : IQuery<Download>
{
    public Permission Permission => BookPermissions.Read;
}

internal sealed class GetSlipHandler(
    BookStore store, GiftReader gifts, ReceiptDocuments documents, LetterWriter letters, Translator translator, ISettings settings)
    : IHandler<GetSlip, Download>
{
    public async Task<Result<Download>> Handle(GetSlip request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        var gift = request.PartId is { } partId ? await gifts.OneAsync(partId, cancellationToken) : null;
        var charity = Charity.In(settings);
        if ((charity.ObjectionOn(calendar.Today) ?? gift?.ObjectionToSlip()) is { } objection)
        {
            return objection;
        }

        var donor = gift is null ? null : (await gifts.ByDonorAsync([gift], cancellationToken)).SingleOrDefault()?.Donor;
        var letter = new Letter(
            donor is { IsErased: false } ? documents.EnvelopeOf(donor) : [],
            German(Phrase.Of("Slip for donations up to {0:C0}", Gift.SlipLimit)),
            [
                new(German(Phrase.Of(
                    "For a gift of up to {0:C0}, this slip and your bank’s record of the payment serve as proof for the tax office.",
                    Gift.SlipLimit))),
                new(German(KindOf(gift))),
                new(German(Phrase.Of("We use the money only for our charitable purpose: {0}", charity.Purpose))),
                new(German(StatusOf(charity.Notice!))) { Rows = [.. FactsOf(charity)] },
                new(German(Phrase.Of("Thank you for your support."))),
            ]);
        return Download.Of("Spendenbeleg.pdf", ReceiptFile.ContentType, letters.WriteToKeep(Languages.German, letter));
    }

    private static Phrase StatusOf(TaxNotice notice) => notice.Kind == TaxNoticeKind.Exemption
        ? Phrase.Of("The tax office has exempted the club from corporation tax as a charity.")
        : Phrase.Of("The tax office has found that the club’s statutes meet the conditions for a charity.");

    private Phrase KindOf(Gift? gift) => gift switch
    {
        { IsFee: true } => Phrase.Of("Your payment of {0:C} on {1:d} is a membership fee.", gift.Amount, gift.Day),
        not null => Phrase.Of("Your payment of {0:C} on {1:d} is a donation, and no membership fee.", gift.Amount, gift.Day),
        _ when settings.Get(DonationSettings.FeesAreDeductible) =>
            Phrase.Of("This slip is for donations and for membership fees. The payment’s reference says which of them it is."),
        _ => Phrase.Of("This slip is for donations only. The club’s membership fees are not tax-deductible."),
    };

    private IEnumerable<(string Label, string Value)> FactsOf(Charity charity)
    {
        yield return (German(DonationSettings.TaxOffice.Label), charity.TaxOffice);
        yield return (German(DonationSettings.TaxNumber.Label), charity.TaxNumber);
        yield return (German(TaxNotice.NameOf(charity.Notice!.Kind)), charity.Notice.Date.ToString("d", Languages.German));
        if (charity.NoticeYears.Length > 0)
        {
            yield return (German(Phrase.Of("For the years")), charity.NoticeYears);
        }
    }

    private string German(Phrase phrase) => translator.In(Languages.German, phrase);
}
