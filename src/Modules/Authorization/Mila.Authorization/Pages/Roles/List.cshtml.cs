using Mila.Authorization.Application;
using Mila.Authorization.Application.Roles;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Authorization.Pages.Roles;

internal sealed class ListModel : MilaPage
{
    public override Permission Permission => RolePermissions.Manage;

    public IReadOnlyList<RoleRow> Roles { get; private set; } = [];

    protected override async Task LoadAsync() => Roles = await AskAsync(new ListRoles());
}
