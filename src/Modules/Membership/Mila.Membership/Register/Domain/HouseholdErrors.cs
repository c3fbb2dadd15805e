namespace Mila.Membership.Register.Domain;

internal static class HouseholdErrors
{
    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such household."));

    public static Error StillPays(string payer, string household) => Error.Conflict("pays_for_household", Phrase.Of(
        "{0} pays for the household “{1}”. Choose another payer there, or dissolve it, first.", payer, household));
}
