using Microsoft.Extensions.DependencyInjection;
using Mila.Accounting.Application;
using Mila.Accounting.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Accounting;

/// <summary>Keeps a finance contact in the bookkeeping service Vereinfacht for each member.</summary>
public sealed class AccountingModule : IModule
{
    public void AddServices(IServiceCollection services) =>
        services
            .AddModuleDatabase<AccountingDbContext>()
            .AddScoped<RequestBudget>()
            .AddScoped<ContactSync>()
            .AddHttpClient<VereinfachtClient>(client =>
                (client.Timeout, client.MaxResponseContentBufferSize) = (TimeSpan.FromSeconds(20), 20_000_000))
            .ConfigurePrimaryHttpMessageHandler(() => new SocketsHttpHandler { AllowAutoRedirect = false })
            .RemoveAllLoggers();
}
