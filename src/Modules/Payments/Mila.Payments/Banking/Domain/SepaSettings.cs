using Mila.SharedKernel.Settings;

namespace Mila.Payments.Banking.Domain;

internal sealed class SepaSettings : ISettingSource
{
    public static Setting<string> CreditorId { get; } =
        new Setting<string>("sepa.creditor_id", "", BankNumbers.ParseCreditorId, id => id).Labelled(Phrase.Of("Creditor id"));

    public static Setting<string> Iban { get; } =
        new Setting<string>("sepa.iban", "", BankNumbers.ParseIban, iban => iban).Labelled(Phrase.Of("The club’s IBAN"));

    public static Setting<string?> Bic { get; } =
        new Setting<string?>("sepa.bic", null, BankNumbers.ParseBic, bic => bic ?? "").Labelled(Phrase.Of("BIC (optional)"));

    /// <summary>Only the first steps ask.</summary>
    public static Setting<bool> NoDebits { get; } =
        SettingOf.Flag("sepa.no_debits", false).Labelled(Phrase.Of("The club does not collect by direct debit"));

    public static Setting<bool> OnJoinForm { get; } =
        SettingOf.Flag("sepa.on_join_form", false).Labelled(Phrase.Of("Offer a mandate on the join form"));

    public static Setting<bool> PassOnBankCharges { get; } = SettingOf.Flag("sepa.pass_on_bank_charges", false)
        .Labelled(Phrase.Of("Always pass the bank’s charge for a returned debit on to the payer"));

    /// <summary>Empty for Mila's own wording.</summary>
    public static Setting<string> MandateText { get; } =
        new Setting<string>("sepa.mandate_text", "", MandateWording.Check, text => text).Labelled(Phrase.Of("Text of the mandate"));

    public bool AreAboutMoney => true;

    public IEnumerable<Setting> Settings => [CreditorId, Iban, Bic, OnJoinForm, PassOnBankCharges, MandateText, NoDebits];
}
