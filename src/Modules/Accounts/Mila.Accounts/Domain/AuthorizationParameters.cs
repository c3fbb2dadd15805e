namespace Mila.Accounts.Domain;

/// <summary>What a club adds to the request that sends people to the provider, written like a URL's query.</summary>
internal static class AuthorizationParameters
{
    private const int MaxLength = 2000;

    // The flow's safety rests on these. The last two would replace all the others.
    private static readonly string[] Reserved =
    [
        "client_id", "redirect_uri", "response_type", "response_mode", "scope", "state", "nonce", "code_challenge", "code_challenge_method",
        "request", "request_uri",
    ];

    public static Result<Dictionary<string, string>> Parse(string text)
    {
        if (text.Length > MaxLength)
        {
            return FieldErrors.TooLong("authorization_parameters", MaxLength);
        }

        Dictionary<string, string> parameters = [];
        foreach (var pair in text.Split('&', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            if (pair.Split('=', 2) is not [{ Length: > 0 } name, var value]
                || !name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-' or '.')
                || !parameters.TryAdd(name, Uri.UnescapeDataString(value.Replace('+', ' '))))
            {
                return Error.Invalid(
                    null, "invalid_parameters", Phrase.Of("Name each parameter once, like this: {0}", "prompt=login&ui_locales=de"));
            }

            if (Reserved.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                return Error.Invalid(null, "reserved_parameter", Phrase.Of("“{0}” is not a parameter that can be added.", name));
            }
        }

        return parameters;
    }
}
