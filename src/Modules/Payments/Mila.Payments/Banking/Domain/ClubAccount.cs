using Mila.SharedKernel.Settings;

namespace Mila.Payments.Banking.Domain;

/// <param name="CreditorId">Empty until it is set; transfers need none.</param>
internal sealed record ClubAccount(string Name, string Iban, string? Bic, string CreditorId)
{
    public static Result<ClubAccount> In(ISettings settings, bool forDebits)
    {
        Setting[] needed = forDebits
            ? [ClubSettings.Name, SepaSettings.Iban, SepaSettings.CreditorId]
            : [ClubSettings.Name, SepaSettings.Iban];
        var missing = needed.Where(setting => settings.Show(setting).Length == 0).Select(setting => setting.Key).ToList();
        return missing.Count > 0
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
