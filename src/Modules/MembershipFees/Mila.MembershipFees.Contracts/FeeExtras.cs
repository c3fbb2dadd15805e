namespace Mila.MembershipFees.Contracts;

/// <summary>The keys of a new member's extras that this module reads.</summary>
public static class FeeExtras
{
    /// <summary>An id, or <see cref="NoFeeType"/>. Without it the member gets the club's default.</summary>
    public const string FeeTypeId = "fee_type_id";

    public const string NoFeeType = "none";

    public const string FeeStartDate = "fee_start_date";

    /// <summary>An amount that the member chose, as <c>25.00</c>. The type must allow it, and it is at least the type's.</summary>
    public const string OwnAmount = "fee_amount";

    /// <summary>How often they pay, as <c>monthly</c>.</summary>
    public const string Rhythm = "fee_interval";
}
