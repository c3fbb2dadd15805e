namespace Mila.SharedKernel.Infrastructure.Settings;

public static class SettingsPermissions
{
    public static Permission Manage { get; } = Permission.ForAdmins("settings.manage");

    /// <summary>The settings whose source says that they are about money.</summary>
    public static Permission ManageMoney { get; } = Permission.ForTreasurers("settings.manage_money");
}
