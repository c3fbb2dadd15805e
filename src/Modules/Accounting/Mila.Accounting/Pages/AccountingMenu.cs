using Mila.Accounting.Domain;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Accounting.Pages;

internal sealed class AccountingMenu : IMenuSource
{
    public IEnumerable<MenuItem> Items =>
        [new(MenuArea.Settings, 70, Phrase.Verbatim("Vereinfacht"), "/settings/vereinfacht", "calculator", AccountingPermissions.Manage)];
}
