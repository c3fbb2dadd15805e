using Mila.Membership.Privacy.Domain;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Membership.Privacy.Pages;

internal sealed class DataProtectionMenu : IMenuSource
{
    public IEnumerable<MenuItem> Items =>
        [new(MenuArea.Settings, 85, Phrase.Of("Retention"), "/settings/retention", "trash", PrivacyPermissions.Erase)];
}
