using Mila.Accounts.Contracts;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Accounts.Pages;

internal sealed class AccountsMenu : IMenuSource
{
    public IEnumerable<MenuItem> Items =>
    [
        new(MenuArea.Administration, 10, Phrase.Of("Users"), "/users", "user-shield", AccountPermissions.ManageUsers),
        new(MenuArea.Settings, 60, Phrase.Of("Signing in"), "/settings/sign-in", "login", SettingsPermissions.Manage),
        new(MenuArea.Account, 10, Phrase.Of("Profile"), "/profile", "user-circle", AccountPermissions.OwnUser),
        new(MenuArea.Profile, 0, Phrase.Of("General"), "/profile", "user-circle", AccountPermissions.OwnUser),
        new(MenuArea.Profile, 10, Phrase.Of("Password"), "/profile/password", "password", AccountPermissions.OwnUser),
        new(MenuArea.Profile, 20, Phrase.Of("Second factor"), "/profile/second-factor", "shield-lock", AccountPermissions.OwnUser),
        new(MenuArea.Profile, 30, Phrase.Of("Sign-ins"), "/profile/sign-ins", "devices", AccountPermissions.OwnUser),
        new(MenuArea.Profile, 40, Phrase.Of("API tokens"), "/profile/tokens", "key", AccountPermissions.OwnUser),
    ];
}
