using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.MembershipFees;

internal sealed class FeesMenu : IMenuSource, ISelectionAction
{
    public IEnumerable<MenuItem> Items =>
    [
        new(MenuArea.Main, 20, Phrase.Of("Fees"), "/fees", "receipt-euro", FeePermissions.ReadAll),
        new(MenuArea.Main, 25, Phrase.Of("Fee types"), "/fee-types", "tags", FeePermissions.ReadAll),
        new(MenuArea.Administration, 101, Phrase.Of("Settings"), "/settings/fees", "settings", SettingsPermissions.ManageMoney),
        new(MenuArea.Settings, 20, Phrase.Of("Fees"), "/settings/fees", "receipt-euro", SettingsPermissions.ManageMoney),
    ];

    public SelectionAction Action => new(40, Phrase.Of("Fee type"), "/members/fee-type", "tag", FeePermissions.Write);
}
