using Microsoft.Extensions.Configuration;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.SharedKernel.Infrastructure.Pipeline;

/// <summary>The actor of event handlers and jobs. It is no user: it cannot sign in, is not listed and does not count as an admin.</summary>
public sealed class SystemActor(IConfiguration environment)
{
    public Actor Actor { get; } =
        new(ActorKind.System, environment.Value("SYSTEM_ACTOR_EMAIL") ?? "system@mila.local", PermissionSet.Admin);
}
