using Mila.Authorization.Application;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Authorization.Pages.Roles;

internal sealed class RolesMenu : IMenuSource
{
    public IEnumerable<MenuItem> Items =>
        [new(MenuArea.Administration, 15, Phrase.Of("Roles"), "/roles", "id-badge-2", RolePermissions.Manage)];
}
