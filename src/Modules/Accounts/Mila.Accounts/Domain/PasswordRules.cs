using Mila.Accounts.Contracts;

namespace Mila.Accounts.Domain;

internal static class PasswordRules
{
    /// <summary>Only the length counts, and nothing is trimmed.</summary>
    public static Result<string> Check(this NewPassword password)
    {
        if (string.IsNullOrWhiteSpace(password.Typed))
        {
            return Error.Invalid("password", "required", Phrase.Of("Please enter a password."));
        }

        return password.Typed.EnumerateRunes().Count() switch
        {
            < NewPassword.MinLength =>
                Error.Invalid("password", "too_short", Phrase.Of("A password needs at least {0} characters.", NewPassword.MinLength)),
            > NewPassword.MaxLength => FieldErrors.TooLong("password", NewPassword.MaxLength),
            _ when password.Typed != password.Repeated =>
                Error.Invalid("repeated_password", "mismatch", Phrase.Of("The two passwords differ.")),
            _ => password.Typed,
        };
    }
}
