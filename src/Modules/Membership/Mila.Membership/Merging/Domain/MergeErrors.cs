namespace Mila.Membership.Merging.Domain;

internal static class MergeErrors
{
    public static Error SameMember { get; } = Error.Conflict("same_member", Phrase.Of("Choose two different members."));

    public static Error Erased { get; } =
        Error.Conflict("erased", Phrase.Of("A member whose personal data is erased cannot be merged."));

    public static Error TwoUsers { get; } = Error.Conflict("two_users", Phrase.Of(
        "Both members are linked to a user, and a member can have only one. An admin has to unlink or delete one of the users first."));

    public static Error LinkNeedsAdmin { get; } = Error.Conflict("link_needs_admin", Phrase.Of(
        "The member who would go is linked to a user, and only an admin can move that link. Let the linked member stay instead."));

    public static Error Changed { get; } = Error.Conflict(
        "members_changed", Phrase.Of("One of the two has been changed meanwhile. Check the choices again."));

    public static Error TwoHouseholds(string one, string other) => Error.Conflict("two_households", Phrase.Of(
        "One is in the household “{0}” and the other in “{1}”. Take one of them out of theirs first.", one, other));

    public static Error PaysAndIsPaidFor(string paid, string own) => Error.Conflict("pays_and_is_paid_for", Phrase.Of(
        "One pays for the household “{0}”, and someone else pays for the other in “{1}”. Change one of the payers first.", paid, own));
}
