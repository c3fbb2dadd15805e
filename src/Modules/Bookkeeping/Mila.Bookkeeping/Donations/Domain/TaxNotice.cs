namespace Mila.Bookkeeping.Donations.Domain;

internal enum TaxNoticeKind
{
    /// <summary>Freistellungsbescheid, or the annex to a corporation tax notice.</summary>
    Exemption,

    /// <summary>The finding under § 60a AO that the statutes are those of a charity.</summary>
    Statutes,
}

/// <summary>The tax office's notice on which receipts rest.</summary>
internal sealed record TaxNotice(TaxNoticeKind Kind, DateOnly Date)
{
    /// <summary>§ 63(5) AO counts to the day.</summary>
    public DateOnly LastDay => Date.AddYears(Kind == TaxNoticeKind.Exemption ? 5 : 3);

    public static Phrase NameOf(TaxNoticeKind kind) =>
        kind == TaxNoticeKind.Exemption ? Phrase.Of("Exemption notice") : Phrase.Of("Notice under § 60a AO");

    public Error? ObjectionOn(DateOnly day)
    {
        if (day < Date)
        {
            return Error.Conflict(
                "notice_in_future", Phrase.Of("The tax notice is dated {0:d}, which lies in the future. Correct its date.", Date));
        }

        if (day > LastDay)
        {
            return Error.Conflict("notice_too_old", Phrase.Of(
                "The tax notice of {0:d} allowed receipts until {1:d}. Enter a newer one in the settings for donations.", Date, LastDay));
        }

        return null;
    }
}
