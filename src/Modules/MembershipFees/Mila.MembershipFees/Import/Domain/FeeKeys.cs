using Mila.MembershipFees.Fees.Domain;

namespace Mila.MembershipFees.Import.Domain;

/// <summary>The keys of a member list's columns about fees, and of the values that come of them.</summary>
internal static class FeeKeys
{
    public const string Type = FeeExtras.FeeTypeId;
    public const string Start = FeeExtras.FeeStartDate;
    public const string Rhythm = FeeExtras.Rhythm;
    public const string Amount = "listed_amount";
    public const string Own = OwnAmount.Extra;
    public const string Price = "fee_type_price";
    public const string Further = "further_fees";
    public const string PaidUntil = "paid_until";
    public const string PaidInYear = "paid_in_year";
    public const string Balance = "balance";
    public const string Credit = "credit";
    public const string BalanceOn = "balance_on";

    /// <summary>As a value: the member is to have none any longer.</summary>
    public const string None = FeeExtras.NoFeeType;
}
