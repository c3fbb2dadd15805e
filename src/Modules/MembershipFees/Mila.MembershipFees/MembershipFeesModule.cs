using Microsoft.Extensions.DependencyInjection;
using Mila.MembershipFees.Application.Accounts;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.MembershipFees;

/// <summary>Fee types, each member's fee, their cycles and what has been paid.</summary>
public sealed class MembershipFeesModule : IModule
{
    public void AddServices(IServiceCollection services) => services.AddModuleDatabase<MembershipFeesDbContext>().AddScoped<FeeAccounts>();
}
