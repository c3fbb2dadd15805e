namespace Mila.Membership.Register.Domain;

internal static class HouseholdRoles
{
    private const int AgeOfMajority = 18;

    public static HouseholdRole Propose(DateOnly? birthDate, DateOnly today) =>
        birthDate > today.AddYears(-AgeOfMajority) ? HouseholdRole.Child : HouseholdRole.Adult;

    public static Phrase Label(this HouseholdRole role) => role == HouseholdRole.Adult ? Phrase.Of("Adult") : Phrase.Of("Child");
}
