using Mila.Host.Observability;
using Mila.SharedKernel.Files;
using Mila.SharedKernel.Infrastructure;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Operations;
using Mila.SharedKernel.Operations.Storage;

namespace Mila.Host;

/// <summary>One Mila: its modules, and the environment that says where its data is.</summary>
/// <param name="Adjust">Has the last word on the services; tests bring their clock with it.</param>
internal sealed record Installation(Composition Composition, IConfiguration Environment, Action<IServiceCollection>? Adjust = null)
{
    private DataFolder Folder => DataFolder.Locate(Environment);

    public Task<DatabaseLease> OpenDatabaseAsync(CancellationToken cancellation) =>
        DatabaseLease.OpenAsync(Environment, Folder, cancellation);

    public IServiceCollection AddTo(IServiceCollection services, DatabaseLease database)
    {
        services.AddSingleton(Environment).AddSingleton(Folder).AddSingleton(database);
        services.AddSingleton(SecretKeyLoader.Load(Environment, Folder));
        services.AddLog(Environment);
        services.AddKernel(Composition, database.ConnectionString).AddFiles().AddOperations();
        Adjust?.Invoke(services);
        return services;
    }

    /// <summary>The application without a web server or a scheduler, migrated and ready for requests.</summary>
    public async Task<ServiceProvider> StartAsync(DatabaseLease database, CancellationToken cancellation)
    {
        var services = AddTo(new ServiceCollection(), database).BuildServiceProvider(validateScopes: true);
        try
        {
            await services.PrepareKernelAsync(cancellation);
            return services;
        }
        catch
        {
            await services.DisposeAsync();
            throw;
        }
    }
}
