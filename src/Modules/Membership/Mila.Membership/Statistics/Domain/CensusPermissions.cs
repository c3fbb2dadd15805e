namespace Mila.Membership.Statistics.Domain;

internal static class CensusPermissions
{
    /// <summary>The report is about the whole club, so a head has no part in it.</summary>
    public static Permission Report { get; } = Permission.ForStaff("census.report");

    public static Permission SetNumbers { get; } = Permission.ForWritingStaff("census.set_numbers");
}
