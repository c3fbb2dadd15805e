namespace Mila.MembershipFees.Fees.Application;

internal static class FeeEffects
{
    public static Effect Assigned { get; } = new(
        "fee_types_assigned", (count, _) => Phrase.Count(count, "{0} member with a new fee type.", "{0} members with a new fee type."));

    public static Effect Planned { get; } = new(
        "fee_types_planned",
        (count, _) => Phrase.Count(
            count,
            "{0} member with another interval, for whom the change is planned.",
            "{0} members with another interval, for whom the change is planned."));

    public static Effect PastTheAge { get; } = new(
        "fee_types_outgrown",
        (count, _) => Phrase.Count(
            count,
            "{0} member is too old for this fee type and pays the one that follows it.",
            "{0} members are too old for this fee type and pay the one that follows it."));
}
