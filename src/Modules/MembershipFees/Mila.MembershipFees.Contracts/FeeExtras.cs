namespace Mila.MembershipFees.Contracts;

/// <summary>The keys of a new member's extras that this module reads.</summary>
public static class FeeExtras
{
    /// <summary>An id, or <see cref="NoFeeType"/>. Without it the member gets the club's default.</summary>
    public const string FeeTypeId = "fee_type_id";

    public const string NoFeeType = "none";

    public const string FeeStartDate = "fee_start_date";
}
