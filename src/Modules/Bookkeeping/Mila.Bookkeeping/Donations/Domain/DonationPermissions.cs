namespace Mila.Bookkeeping.Donations.Domain;

internal static class DonationPermissions
{
    /// <summary>The PDF of a receipt to someone who has been erased, which is kept only for the tax office.</summary>
    public static Permission ReadRetained { get; } = Permission.ForAdmins("donations.read_retained");
}
