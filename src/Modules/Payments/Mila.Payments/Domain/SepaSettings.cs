using Mila.SharedKernel.Settings;

namespace Mila.Payments.Domain;

internal sealed class SepaSettings : ISettingSource
{
    public static Setting<string> CreditorId { get; } = new("sepa.creditor_id", "", BankNumbers.ParseCreditorId, id => id);

    public static Setting<string> Iban { get; } = new("sepa.iban", "", BankNumbers.ParseIban, iban => iban);

    public static Setting<string?> Bic { get; } = new("sepa.bic", null, BankNumbers.ParseBic, bic => bic ?? "");

    public static Setting<bool> OnJoinForm { get; } = SettingOf.Flag("sepa.on_join_form", false);

    public IEnumerable<Setting> Settings => [CreditorId, Iban, Bic, OnJoinForm, .. ReminderLevel.All.Select(level => level.OwnText)];
}

/// <param name="CreditorId">Empty until it is set; transfers need none.</param>
internal sealed record ClubAccount(string Name, string Iban, string? Bic, string CreditorId)
{
    public static Result<ClubAccount> In(ISettings settings, bool forDebits)
    {
        Setting[] needed = [ClubSettings.Name, SepaSettings.Iban, .. forDebits ? [SepaSettings.CreditorId] : Array.Empty<Setting>()];
        return needed.Where(setting => settings.Show(setting).Length == 0).Select(setting => setting.Key).ToList() is [_, ..] missing
            ? Error.Conflict(
                "account_missing",
                Phrase.Of("An admin must first enter the club’s bank details in the settings ({0}).", string.Join(", ", missing)))
            : new ClubAccount(
                settings.Get(ClubSettings.Name),
                settings.Get(SepaSettings.Iban),
                settings.Get(SepaSettings.Bic),
                settings.Get(SepaSettings.CreditorId));
    }
}
