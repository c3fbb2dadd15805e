using Mila.SharedKernel.Web.Navigation;
using Mila.Vereinfacht.Domain;

namespace Mila.Vereinfacht.Pages;

internal sealed class VereinfachtMenu : IMenuSource
{
    public IEnumerable<MenuItem> Items =>
        [new(MenuArea.Settings, 70, Phrase.Verbatim("Vereinfacht"), "/settings/vereinfacht", "calculator", VereinfachtPermissions.Manage)];
}
