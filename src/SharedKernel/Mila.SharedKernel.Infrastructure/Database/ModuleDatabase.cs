using System.Collections.Concurrent;
using System.Data.Common;
using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Mila.SharedKernel.Infrastructure.Database;

/// <summary>A <see cref="DbContext"/> that owns one schema, migrations included.</summary>
public interface IOwnsSchema
{
    static abstract string Schema { get; }
}

/// <summary>What the migrator knows of a module's database without building its model.</summary>
public sealed record ModuleDatabase(string Schema, Type ContextType)
{
    internal const string HistoryTable = "migrations";

    // Reading the attributes of every type in a module is slow, and each start and each backup asks.
    private static readonly ConcurrentDictionary<Assembly, IReadOnlyList<string>> MigrationIdsByAssembly = new();

    internal IReadOnlyList<string> MigrationIds() => MigrationIdsByAssembly.GetOrAdd(ContextType.Assembly, FindMigrationIds);

    private static IReadOnlyList<string> FindMigrationIds(Assembly assembly) =>
    [
        .. assembly.DefinedTypes.Where(type => type.IsSubclassOf(typeof(Migration)))
            .Select(type => type.GetCustomAttribute<MigrationAttribute>()?.Id).OfType<string>(),
    ];
}

/// <summary>Makes a module's context. A module derives one empty class from it, which is how <c>dotnet ef</c> finds the context.</summary>
public abstract class ModuleContextFactory<TContext> : IDesignTimeDbContextFactory<TContext>
    where TContext : DbContext, IOwnsSchema
{
    public TContext CreateDbContext(string[] args) => Create(new NpgsqlConnection());

    internal static TContext Create(DbConnection connection)
    {
        var options = new DbContextOptionsBuilder<TContext>()
            .UseNpgsql(connection, npgsql => npgsql
                .MigrationsHistoryTable(ModuleDatabase.HistoryTable, TContext.Schema)
                .SetPostgresVersion(15, 0)
                .CommandTimeout(600))
            .UseSnakeCaseNamingConvention()
            .Options;
        return (TContext)Activator.CreateInstance(typeof(TContext), options)!;
    }
}

public static class ModuleDatabaseServices
{
    public static IServiceCollection AddModuleDatabase<TContext>(this IServiceCollection services)
        where TContext : DbContext, IOwnsSchema => services
        .AddSingleton(new ModuleDatabase(TContext.Schema, typeof(TContext)))
        .AddScoped(provider =>
        {
            var session = provider.GetRequiredService<DatabaseSession>();
            return session.Enlist(ModuleContextFactory<TContext>.Create(session.Connection));
        });
}
