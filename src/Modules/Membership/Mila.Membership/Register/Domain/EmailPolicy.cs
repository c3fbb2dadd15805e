namespace Mila.Membership.Register.Domain;

internal enum EmailPolicy
{
    RequiredUnique,

    /// <summary>For children and elderly people without an address, and families with one.</summary>
    OptionalShared,
}

internal static class EmailPolicyErrors
{
    public static Error Missing { get; } = Error.Invalid("email", "email_required", Phrase.Of(
        "An e-mail address is required. "
        + "To allow members without one, an admin changes the e-mail rule in the settings (members.email_policy)."));

    public static Error Taken(string address) => Error.Invalid("email", "email_taken", Phrase.Of(
        "Another member already has the address {0}. "
        + "To allow shared addresses, an admin changes the e-mail rule in the settings (members.email_policy).",
        address));
}
