namespace Mila.Authorization.Domain;

/// <summary>A link that creates the first admin. Each start of a server prints one; all of them end once there is an admin.</summary>
internal sealed record SetupLink(string TokenHash);
