using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.Vereinfacht.Application;
using Mila.Vereinfacht.Infrastructure;

namespace Mila.Vereinfacht;

/// <summary>Keeps a finance contact in the bookkeeping service Vereinfacht for each member.</summary>
public sealed class VereinfachtModule : IModule
{
    public void AddServices(IServiceCollection services) =>
        services
            .AddModuleDatabase<VereinfachtDbContext>()
            .AddScoped<RequestBudget>()
            .AddScoped<ContactSync>()
            .AddHttpClient<VereinfachtClient>(client =>
                (client.Timeout, client.MaxResponseContentBufferSize) = (TimeSpan.FromSeconds(20), 20_000_000))
            .ConfigurePrimaryHttpMessageHandler(() => new SocketsHttpHandler { AllowAutoRedirect = false })
            .RemoveAllLoggers();
}
