using System.Data.Common;
using System.Runtime.CompilerServices;
using FluentValidation;
using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Secrets;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;
using Npgsql;

namespace Mila.SharedKernel.Infrastructure;

public static class KernelServices
{
    // Scanning is the largest cost of a container, and a process may build many.
    private static readonly ConditionalWeakTable<Composition, ServiceCollection> ScannedServices = [];

    /// <summary>Everything a request needs, whether it comes from a page, the API, a command or a job.</summary>
    public static IServiceCollection AddKernel(this IServiceCollection services, Composition composition, string connectionString)
    {
        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton(composition).AddSingleton<Translator>().AddSingleton<SystemActor>().AddSingleton<BackgroundSender>();
        services.AddSingleton<BaseUrl>().AddSingleton<EnvironmentSettings>();
        services.AddScoped<ActorContext>().AddScoped<ClubClock>().AddScoped<Consequences>().AddScoped<LooseMentions>();
        services.AddScoped<Precondition>().AddScoped<SeenDays>();
        services.AddScoped<SettingsStore>().AddScoped<ISettings>(provider => provider.GetRequiredService<SettingsStore>());

        services.AddDatabase(connectionString).AddStoredDataProtection();
        services.Add(ScannedServices.GetValue(composition, Scan));

        foreach (var module in composition.Modules)
        {
            module.AddServices(services);
        }

        return services;
    }

    /// <summary>Migrates the database, checks that the secret key fits it, and runs the modules' repairs and start-up tasks.</summary>
    public static async Task PrepareKernelAsync(this IServiceProvider services, CancellationToken cancellation)
    {
        await services.GetRequiredService<Migrator>().MigrateAsync(cancellation);
        services.GetRequiredService<SealedKeyRepository>().GetAllElements();

        await using var scope = services.CreateScopeFor(services.GetRequiredService<SystemActor>().Actor);
        await scope.ServiceProvider.GetRequiredService<SettingsStore>().LoadAsync(cancellation);
        if ((await scope.ServiceProvider.GetRequiredService<DataRepairs>().FindPendingAsync(cancellation)).Count > 0)
        {
            (await scope.ServiceProvider.GetRequiredService<ISender>().Send(new RunDataRepairs(), cancellation)).ThrowIfFailed();
        }

        foreach (var task in scope.ServiceProvider.GetServices<IStartupTask>())
        {
            await task.RunAsync(cancellation);
        }
    }

    private static ServiceCollection Scan(Composition composition)
    {
        var services = new ServiceCollection();
        services.AddPipeline(composition);
        services.Scan(scan => scan
            .FromAssemblies(composition.Assemblies)
            .AddClasses(classes => classes.AssignableTo<IExtension>(), publicOnly: false)
            .AsSelfWithInterfaces(contract => !IsHandler(contract)).WithScopedLifetime()
            .AddClasses(classes => classes.AssignableTo<IValidator>(), publicOnly: false)
            .AsImplementedInterfaces(contract => contract.IsAssignableTo(typeof(IValidator))).WithSingletonLifetime());
        return services;
    }

    // MediatR has registered these. Registered again, a handler would get each event twice.
    private static bool IsHandler(Type contract) => contract.Assembly == typeof(IMediator).Assembly;

    private static IServiceCollection AddDatabase(this IServiceCollection services, string connectionString) =>
        services
            .AddSingleton(provider => CreateDataSource(connectionString, provider.GetService<ILoggerFactory>()))
            .AddSingleton<DbDataSource>(provider => provider.GetRequiredService<NpgsqlDataSource>())
            .AddSingleton<Migrator>()
            .AddSingleton<WriterQueue>()
            .AddScoped<DataRepairs>()
            .AddScoped<DatabaseSession>()
            .AddScoped<UnitOfWork>()
            .AddModuleDatabase<KernelDbContext>();

    private static NpgsqlDataSource CreateDataSource(string connectionString, ILoggerFactory? logs)
    {
        // Without a name, metrics would be labelled with the connection string.
        var builder = new NpgsqlDataSourceBuilder(connectionString) { Name = "mila" }.UseLoggerFactory(logs);

        // Mila keeps nothing in a session past a transaction, so there is nothing to reset before each query.
        builder.ConnectionStringBuilder.NoResetOnClose = true;
        builder.ConnectionStringBuilder.WriteBufferSize = 64 * 1024;
        return builder.Build();
    }

    private static IServiceCollection AddPipeline(this IServiceCollection services, Composition composition) =>
        services.AddMediatR(mediator => mediator
            .RegisterServicesFromAssemblies([.. composition.Assemblies])
            .AddOpenBehavior(typeof(DenyUndeclaredBehavior<,>))
            .AddOpenBehavior(typeof(AuthorizationBehavior<,>))
            .AddOpenBehavior(typeof(ScopeBehavior<,>))
            .AddOpenBehavior(typeof(ValidationBehavior<,>))
            .AddOpenBehavior(typeof(TransactionBehavior<,>)));
}
