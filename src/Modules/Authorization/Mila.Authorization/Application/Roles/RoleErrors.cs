namespace Mila.Authorization.Application.Roles;

internal static class RoleErrors
{
    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such role."));
}
