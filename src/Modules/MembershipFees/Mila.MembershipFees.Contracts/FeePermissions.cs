namespace Mila.MembershipFees.Contracts;

public static class FeePermissions
{
    public static Permission Read { get; } = new("fees.read", OwnData: Scope.Linked, ReadOnly: Scope.All, NormalUser: Scope.All);

    /// <summary>All members' cycles at once: lists, sums and exports.</summary>
    public static Permission ReadAll { get; } = Permission.ForStaff("fees.read_all");

    /// <summary>A member's fee type, cycles and payments.</summary>
    public static Permission Write { get; } = Permission.ForWritingStaff("fees.write");

    /// <summary>A fee start by hand, regenerating, and the billing run.</summary>
    public static Permission Administer { get; } = Permission.ForTreasurers("fees.administer");

    /// <summary>Paying more than a fee type asks, where it allows that.</summary>
    public static Permission ChooseAmount { get; } = new("fees.choose_amount", OwnData: Scope.Linked, NormalUser: Scope.All);

    /// <summary>What someone would pay who joined. It tells of the regulation, and of no member.</summary>
    public static Permission Quote { get; } = Permission.ForAnyone("fees.quote");

    public static Permission ImportCharges { get; } = Permission.ForWritingStaff("charges.import");

    public static Permission ReadTypes { get; } = Permission.ForUsers("fee_types.read") with { GroupLeader = Scope.None };

    public static Permission ManageTypes { get; } = Permission.ForTreasurers("fee_types.manage");
}
