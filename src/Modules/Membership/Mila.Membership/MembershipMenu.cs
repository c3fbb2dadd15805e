using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Membership;

internal sealed class MembershipMenu : IMenuSource
{
    public IEnumerable<MenuItem> Items =>
    [
        new(MenuArea.Main, 10, Phrase.Of("Members"), "/members", "users", MemberPermissions.ReadMany),
        new(MenuArea.Main, 15, Phrase.Of("Groups"), "/groups", "users-group", MemberPermissions.ReadMany),
        new(MenuArea.Main, 80, Phrase.Of("Statistics"), "/statistics", "chart-bar", MemberPermissions.ReadMany),
        new(MenuArea.Settings, 10, Phrase.Of("Members"), "/settings/members", "users", SettingsPermissions.Manage),
        new(MenuArea.Settings, 15, Phrase.Of("Custom fields"), "/custom-fields", "forms", MemberPermissions.ManageFields),
    ];
}
