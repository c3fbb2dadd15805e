using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Operations.Backups;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Host.Pages;

internal static class ShellPermissions
{
    public static Permission Start { get; } = Permission.ForUsers("start.read");
}

internal sealed class ShellMenu : IMenuSource
{
    public IEnumerable<MenuItem> Items =>
    [
        new(MenuArea.Main, 0, Phrase.Of("Start"), "/", "home", ShellPermissions.Start),
        new(MenuArea.Settings, 0, Phrase.Of("Club"), "/settings", "building-community", SettingsPermissions.Manage),
        new(MenuArea.Settings, 90, Phrase.Of("Backups"), "/settings/backups", "database", BackupSettings.Permission),
        new(MenuArea.Administration, 100, Phrase.Of("Settings"), "/settings", "settings", SettingsPermissions.Manage),
    ];
}
