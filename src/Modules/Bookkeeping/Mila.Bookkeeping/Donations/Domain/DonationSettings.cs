using Mila.SharedKernel.Settings;

namespace Mila.Bookkeeping.Donations.Domain;

internal sealed class DonationSettings : ISettingSource
{
    public static Setting<string> Purpose { get; } =
        SettingOf.Line("donations.purpose", 500).Labelled(Phrase.Of("The club’s charitable purpose"));

    public static Setting<string> TaxOffice { get; } = SettingOf.Line("donations.tax_office", 100).Labelled(Phrase.Of("Tax office"));

    public static Setting<string> TaxNumber { get; } = SettingOf.Line("donations.tax_number", 30).Labelled(Phrase.Of("Tax number"));

    public static Setting<TaxNoticeKind> NoticeKind { get; } =
        SettingOf.Choice("donations.notice_kind", TaxNoticeKind.Exemption).Labelled(Phrase.Of("Kind of tax notice"));

    public static Setting<DateOnly?> NoticeDate { get; } =
        SettingOf.Date("donations.notice_date").Labelled(Phrase.Of("Date of the tax notice"));

    public static Setting<string> NoticeYears { get; } =
        SettingOf.Line("donations.notice_years", 50).Labelled(Phrase.Of("Years that the tax notice covers"));

    public static Setting<bool> FeesAreDeductible { get; } =
        SettingOf.Flag("donations.fees_deductible", false).Labelled(Phrase.Of("The club’s fees are tax-deductible"));

    public static Setting<bool> MachineMade { get; } = SettingOf.Flag("donations.machine_made", false)
        .Labelled(Phrase.Of("The tax office has been told of machine-made receipts"));

    public static Setting<string> SingleForm { get; } = Form("donations.single_form").Labelled(Phrase.Of("Form for a single receipt"));

    public static Setting<string> CollectiveForm { get; } =
        Form("donations.collective_form").Labelled(Phrase.Of("Form for a collective receipt"));

    public bool AreAboutMoney => true;

    public IEnumerable<Setting> Settings =>
        [Purpose, TaxOffice, TaxNumber, NoticeKind, NoticeDate, NoticeYears, FeesAreDeductible, MachineMade, SingleForm, CollectiveForm];

    public static Setting<string> FormFor(bool isCollective) => isCollective ? CollectiveForm : SingleForm;

    private static Setting<string> Form(string key) =>
        new(key, "", text => new ReceiptForm(text).Fault(key) is { } fault ? fault : text, text => text);
}
