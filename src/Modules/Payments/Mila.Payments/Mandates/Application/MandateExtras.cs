using Mila.Payments.Mandates.Domain;
using Values = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace Mila.Payments.Mandates.Application;

/// <summary>A mandate as text by key, as imports, exports and the join form carry it.</summary>
internal static class MandateExtras
{
    public const string Iban = "iban";
    public const string Bic = "bic";
    public const string Holder = "account_holder";
    public const string Reference = "mandate_reference";
    public const string SignedOn = "mandate_signed_on";
    public const string Way = "payment_way";

    public static IReadOnlyList<ImportColumn> Columns { get; } =
    [
        new(Iban, Phrase.Verbatim("IBAN"), [Iban, "IBAN_Nr", "Konto IBAN"]),
        new(Bic, Phrase.Verbatim("BIC"), [Bic, "BIC_Nr", "SWIFT"]),
        new(Holder, Phrase.Of("Account holder"), [Holder, "Kontoinhaber", "Kontoinhaberin", "Zahler"]),
        new(Reference, Phrase.Of("Mandate reference"), [Reference, "Mandatid", "Sepa-Mandatsnummer", "Mandatsnummer", "Sepa_Mandats_Ref"]),
        new(
            SignedOn,
            Phrase.Of("Mandate date"),
            [SignedOn, "Mandat_Datum", "Sepa-Mandatsdatum", "Sepa_Datum_Mandats_Ref"],
            ImportKind.PastDate),
        new(Way, PaymentWays.Title, [Way, "Zahlart", "Zahlungsart", "Zahlungsmethode", "Bezahlart", "payment method"], ImportKind.Cell)
        {
            DecidesMoney = true,
            YieldsToCustomField = true,
            TakesSeveralColumns = true,
            Recognises = PaymentWayWords.IsColumn,
        },
    ];

    public static PaymentWay WayIn(Values values) =>
        values.TryGetValue(Way, out var way) ? Enum.Parse<PaymentWay>(way, ignoreCase: true) : PaymentWay.Debit;

    public static MandateData Read(Values values) => new(
        values.GetValueOrDefault(Iban),
        values.GetValueOrDefault(Bic),
        values.GetValueOrDefault(Holder),
        values.GetValueOrDefault(Reference),
        values.TryGetValue(SignedOn, out var day) ? Dates.Parse(day, SignedOn).Value : null);

    /// <summary>A debit is not named, so that the fingerprints of imports from before there were other ways still fit.</summary>
    public static Dictionary<string, string> Write(MandateData data, PaymentWay way = PaymentWay.Debit) => new (string Key, string? Text)[]
        {
            (Iban, data.Iban),
            (Bic, data.Bic),
            (Holder, data.AccountHolder),
            (Reference, data.Reference),
            (SignedOn, TypedText.Line($"{data.SignedOn:O}")),
            (Way, way == PaymentWay.Debit ? null : way.WireName()),
        }
            .Where(value => value.Text is not null).ToDictionary(value => value.Key, value => value.Text!);

    public static Error AtItsKey(Error error) =>
        error with
        {
            Field = error.Field switch
            {
                "reference" => Reference,
                "signed_on" => SignedOn,
                var same => same,
            },
        };
}
