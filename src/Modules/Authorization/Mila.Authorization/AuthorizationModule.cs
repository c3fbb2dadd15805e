using Microsoft.Extensions.DependencyInjection;
using Mila.Authorization.Application.Roles;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization;

/// <summary>What someone may do: roles, who has which, and how a club gets its first admin.</summary>
public sealed class AuthorizationModule : IModule
{
    public void AddServices(IServiceCollection services) =>
        services.AddModuleDatabase<AuthorizationDbContext>().AddScoped<IActorResolver, ActorResolver>().AddScoped<AdminGuard>();
}
