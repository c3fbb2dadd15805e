namespace Mila.Bookkeeping.Donations.Domain;

/// <summary>A word in square brackets that Mila fills in. Both names work in any form.</summary>
internal sealed record Placeholder(string English, string German, Phrase Meaning)
{
    public static Placeholder Donor { get; } = new("donor", "name", Phrase.Of("The donor’s name (needed)"));

    public static Placeholder Address { get; } = new("address", "anschrift", Phrase.Of("The donor’s address, on one line"));

    public static Placeholder Amount { get; } = new("amount", "betrag", Phrase.Of("The amount in figures (needed)"));

    public static Placeholder AmountInWords { get; } = new("amount_in_words", "betrag_in_worten", Phrase.Of("The amount in German words"));

    public static Placeholder Day { get; } = new("day", "tag", Phrase.Of("The day of the gift, or the period of several"));

    public static Placeholder Period { get; } = new("period", "zeitraum", Phrase.Of("From the first gift to the last"));

    public static Placeholder Kind { get; } = new("kind", "art", Phrase.Of("“Geldzuwendung”, “Mitgliedsbeitrag” or both"));

    public static Placeholder Waiver { get; } =
        new("waiver", "verzicht", Phrase.Of("Whether expenses were waived: “Ja”, “Nein” or “siehe Anlage”"));

    public static Placeholder Club { get; } = new("club", "verein", Phrase.Of("The club’s name and address"));

    public static Placeholder Purpose { get; } = new("purpose", "zweck", DonationSettings.Purpose.Label);

    public static Placeholder TaxOffice { get; } = new("tax_office", "finanzamt", DonationSettings.TaxOffice.Label);

    public static Placeholder TaxNumber { get; } = new("tax_number", "steuernummer", DonationSettings.TaxNumber.Label);

    public static Placeholder NoticeDate { get; } = new("notice_date", "bescheiddatum", DonationSettings.NoticeDate.Label);

    public static Placeholder NoticeYears { get; } = new("notice_years", "bescheidjahre", DonationSettings.NoticeYears.Label);

    public static Placeholder Place { get; } = new("place", "ort", Phrase.Of("The club’s town"));

    public static Placeholder Date { get; } = new("date", "datum", Phrase.Of("The day on which the receipt is issued"));

    public static Placeholder Number { get; } = new("number", "nummer", Phrase.Of("The receipt’s number"));

    public static IReadOnlyList<Placeholder> All { get; } =
    [
        Donor, Address, Amount, AmountInWords, Day, Period, Kind, Waiver,
        Club, Purpose, TaxOffice, TaxNumber, NoticeDate, NoticeYears, Place, Date, Number,
    ];

    /// <summary>As it is typed, in the reader's language.</summary>
    public string Typed => Languages.Current.Equals(Languages.German) ? $"[{German}]" : $"[{English}]";

    public static Placeholder? Named(string name) => All.FirstOrDefault(each =>
        name.Equals(each.English, StringComparison.OrdinalIgnoreCase) || name.Equals(each.German, StringComparison.OrdinalIgnoreCase));
}
