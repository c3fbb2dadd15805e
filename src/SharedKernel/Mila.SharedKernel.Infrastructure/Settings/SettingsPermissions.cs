namespace Mila.SharedKernel.Infrastructure.Settings;

public static class SettingsPermissions
{
    public static Permission Manage { get; } = Permission.ForAdmins("settings.manage");
}
