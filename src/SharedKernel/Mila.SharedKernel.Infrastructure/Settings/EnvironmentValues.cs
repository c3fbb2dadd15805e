using Microsoft.Extensions.Configuration;

namespace Mila.SharedKernel.Infrastructure.Settings;

public static class EnvironmentValues
{
    /// <summary>A variable's value; null if it is unset or blank, as compose files leave it.</summary>
    public static string? Value(this IConfiguration environment, string name) =>
        environment[name] is { } value && !string.IsNullOrWhiteSpace(value) ? value.Trim() : null;

    /// <summary>A variable as it is, or else the file that <c>name_FILE</c> names, without its last line break.</summary>
    public static string? Secret(this IConfiguration environment, string name)
    {
        if (environment[name] is { } secret && !string.IsNullOrWhiteSpace(secret))
        {
            return secret;
        }

        if (environment.Value($"{name}_FILE") is not { } path)
        {
            return null;
        }

        try
        {
            return File.ReadAllText(path).TrimEnd('\r', '\n') is { Length: > 0 } content
                ? content
                : throw new EnvironmentException($"{name}_FILE names {path}, which is empty.");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new EnvironmentException($"{name}_FILE names {path}, which cannot be read: {exception.Message}", exception);
        }
    }
}
