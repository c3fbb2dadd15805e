namespace Mila.Membership.Meetings.Domain;

internal static class MeetingPermissions
{
    public static Permission Read { get; } = Permission.ForStaff("meetings.read");

    public static Permission Manage { get; } = Permission.ForWritingStaff("meetings.manage");
}
