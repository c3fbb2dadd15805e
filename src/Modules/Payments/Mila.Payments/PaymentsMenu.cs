using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Payments;

internal sealed class PaymentsMenu : IMenuSource
{
    public IEnumerable<MenuItem> Items =>
    [
        new(MenuArea.Main, 30, Phrase.Of("Direct debits"), "/debits", "building-bank", PaymentPermissions.ReadAll),
        new(MenuArea.Main, 32, Phrase.Of("Bank statements"), "/statements", "file-euro", PaymentPermissions.Inspect),
        new(MenuArea.Main, 34, Phrase.Of("Reminders"), "/reminders", "bell", PaymentPermissions.Inspect),
        new(MenuArea.Settings, 25, Phrase.Of("Bank account"), "/settings/bank", "building-bank", SettingsPermissions.ManageMoney),
        new(MenuArea.Settings, 26, Phrase.Of("Reminder texts"), "/settings/reminders", "bell", SettingsPermissions.ManageMoney),
    ];
}
