using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Mila.Audit.Application;
using Mila.Audit.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Audit;

/// <summary>Who changed what, and when.</summary>
public sealed class AuditModule : IModule
{
    public void AddServices(IServiceCollection services)
    {
        services.AddModuleDatabase<AuditDbContext>().AddScoped<EntryWriter>().AddScoped<KnownTopics>();
        services.AddTransient(typeof(IPipelineBehavior<,>), typeof(NoteExportsBehavior<,>));
    }
}
