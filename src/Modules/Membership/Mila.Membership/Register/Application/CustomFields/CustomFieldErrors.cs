namespace Mila.Membership.Register.Application.CustomFields;

internal static class CustomFieldErrors
{
    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such field."));
}
