using Mila.SharedKernel.Settings;

namespace Mila.Bookkeeping.Donations.Domain;

/// <summary>What slips and receipts say of the club.</summary>
/// <param name="Notice">Null until its date is entered.</param>
internal sealed record Charity(string Purpose, string TaxOffice, string TaxNumber, TaxNotice? Notice, string NoticeYears, bool HasAddress)
{
    public static Charity In(ISettings settings) => new(
        settings.Get(DonationSettings.Purpose),
        settings.Get(DonationSettings.TaxOffice),
        settings.Get(DonationSettings.TaxNumber),
        settings.Get(DonationSettings.NoticeDate) is { } date ? new(settings.Get(DonationSettings.NoticeKind), date) : null,
        settings.Get(DonationSettings.NoticeYears),
        settings.Get(ClubSettings.Street).Length > 0 && settings.Get(ClubSettings.City).Length > 0);

    public static Error Lacks(params IEnumerable<Setting> missing) => Error.Conflict("donation_settings_missing", Phrase.Of(
        "The settings for donations lack: {0}.", Phrase.Join(", ", missing.Select(setting => setting.Label))));

    /// <summary>Why neither a slip nor a receipt can be made on that day, if so.</summary>
    public Error? ObjectionOn(DateOnly day)
    {
        (Setting Setting, bool IsGiven)[] needed =
        [
            (DonationSettings.Purpose, Purpose.Length > 0),
            (DonationSettings.TaxOffice, TaxOffice.Length > 0),
            (DonationSettings.TaxNumber, TaxNumber.Length > 0),
            (DonationSettings.NoticeDate, Notice is not null),
        ];
        if (needed.Any(each => !each.IsGiven))
        {
            return Lacks(needed.Where(each => !each.IsGiven).Select(each => each.Setting));
        }

        if (!HasAddress)
        {
            return Error.Conflict(
                "club_address_missing", Phrase.Of("A receipt names the club’s address. An admin can enter it in the club’s settings."));
        }

        return Notice!.ObjectionOn(day);
    }
}
