using Mila.Membership.Domain;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Membership.Pages.DataProtection;

internal sealed class DataProtectionMenu : IMenuSource
{
    public IEnumerable<MenuItem> Items =>
        [new(MenuArea.Settings, 85, Phrase.Of("Retention"), "/settings/retention", "trash", Privacy.Erase)];
}
