using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Donations.Infrastructure;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Settings;

namespace Mila.Bookkeeping.Donations.Application;

/// <summary>Fills in the club's forms. A receipt is for a German tax office, so it is German whoever makes it.</summary>
internal sealed class ReceiptDocuments(ISettings settings, Translator translator, ClubClock clock)
{
    /// <summary>Why these gifts cannot be put on the club's form, if so.</summary>
    public Error? ObjectionTo(DonorGifts given)
    {
        var setting = DonationSettings.FormFor(given.IsCollective);
        if (settings.Get(setting).Length == 0)
        {
            return Charity.Lacks(setting);
        }

        var form = new ReceiptForm(settings.Get(setting));
        if (form.Uses(Placeholder.NoticeYears) && settings.Get(DonationSettings.NoticeYears).Length == 0)
        {
            return Charity.Lacks(DonationSettings.NoticeYears);
        }

        // A collective receipt says it in its annex.
        if (given.HasWaiver && !given.IsCollective && !form.Uses(Placeholder.Waiver))
        {
            return Error.Conflict("waiver_not_in_form", Phrase.Of(
                "{0} has waived expenses, and the form for a single receipt cannot say so. Add {1} to it.",
                given.Donor.Name,
                Placeholder.Waiver.Typed));
        }

        return null;
    }

    public bool NeedsSignature(DonorGifts given) => !settings.Get(DonationSettings.MachineMade) || given.HasWaiver;

    public Result<byte[]> Write(string number, DonorGifts given, Phrase? stamp = null)
    {
        if (ObjectionTo(given) is { } objection)
        {
            return objection;
        }

        var setting = DonationSettings.FormFor(given.IsCollective);
        var club = PostalAddress.OfClub(settings);
        var sheet = new ReceiptSheet(
            German(DonationReceipt.TitleOf(number)),
            club.Lines(club.Country, Languages.German),
            EnvelopeOf(given.Donor),
            new ReceiptForm(settings.Get(setting)).Fill(ValuesOf(number, given, club)),
            NeedsSignature(given) ? German(Phrase.Of("Signature for the club")) : null,
            given.IsCollective ? AnnexOf(number, given) : null,
            stamp is null ? null : German(stamp));
        if (ReceiptPages.Write(sheet) is not { } pdf)
        {
            return Error.Conflict("form_too_long", Phrase.Of(
                "“{0}” does not fit one page for {1}, even in small type. Remove empty lines and line breaks within paragraphs.",
                setting.Label,
                given.Donor.Name));
        }

        return pdf;
    }

    public List<string> EnvelopeOf(Addressee donor)
    {
        var lines = AddressOf(donor);
        if (donor.CareOf is { } careOf)
        {
            lines.Insert(1, careOf);
        }

        return lines;
    }

    private static string Euros(decimal amount) => amount.ToString("C", Languages.German);

    private static string Day(DateOnly? day) => day?.ToString("d", Languages.German) ?? "";

    private static Phrase YesOrNo(bool isSo) => isSo ? Phrase.Of("Yes") : Phrase.Of("No");

    private List<string> AddressOf(Addressee donor) =>
    [
        .. new PostalAddress(donor.Name, donor.StreetLine(), donor.PostalCode, donor.City, donor.Country)
            .Lines(settings.Get(ClubSettings.Country), Languages.German),
    ];

    private string German(Phrase phrase) => translator.In(Languages.German, phrase);

    private Dictionary<Placeholder, string> ValuesOf(string number, DonorGifts given, PostalAddress club)
    {
        var charity = Charity.In(settings);
        var (first, last) = (given.Gifts[0], given.Gifts[^1]);
        var period = $"{Day(first.Day)} – {Day(last.Day)}";
        var isWaiverAlike = given.Gifts.All(gift => gift.IsWaiver == first.IsWaiver);
        return new()
        {
            [Placeholder.Donor] = given.Donor.Name,
            [Placeholder.Address] = string.Join(", ", AddressOf(given.Donor).Skip(1)),
            [Placeholder.Amount] = Euros(given.Sum),
            [Placeholder.AmountInWords] = AmountInWords.Of(given.Sum),
            [Placeholder.Day] = first.Day == last.Day ? Day(first.Day) : period,
            [Placeholder.Period] = period,
            [Placeholder.Kind] = string.Join(" / ", given.Gifts.OrderBy(gift => gift.IsFee).Select(gift => German(gift.Kind)).Distinct()),
            [Placeholder.Waiver] = German(isWaiverAlike ? YesOrNo(first.IsWaiver) : Phrase.Of("see the annex")),
            [Placeholder.Club] = string.Join(", ", club.Lines(club.Country, Languages.German)),
            [Placeholder.Purpose] = charity.Purpose,
            [Placeholder.TaxOffice] = charity.TaxOffice,
            [Placeholder.TaxNumber] = charity.TaxNumber,
            [Placeholder.NoticeDate] = Day(charity.Notice?.Date),
            [Placeholder.NoticeYears] = charity.NoticeYears,
            [Placeholder.Place] = club.City ?? "",
            [Placeholder.Date] = Day(clock.Today),
            [Placeholder.Number] = number,
        };
    }

    private ReceiptAnnex AnnexOf(string number, DonorGifts given)
    {
        Phrase[] columns = [Phrase.Of("Date"), Phrase.Of("Kind of gift"), Phrase.Of("Waiver of expenses"), Phrase.Of("Amount")];
        string[] RowOf(Gift gift) => [Day(gift.Day), German(gift.Kind), German(YesOrNo(gift.IsWaiver)), Euros(gift.Amount)];
        return new(
            $"{German(Phrase.Of("Annex to the collective receipt {0} of {1:d}", number, clock.Today))}\n{given.Donor.Name}",
            [.. columns.Select(German)],
            [.. given.Gifts.Select(RowOf)],
            [German(Phrase.Of("Sum of all gifts")), "", "", Euros(given.Sum)]);
    }
}
