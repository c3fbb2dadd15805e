using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Operations.Backups;

namespace Mila.SharedKernel.Operations;

public static class OperationServices
{
    public static IServiceCollection AddOperations(this IServiceCollection services) => services
        .AddScoped<BackupFolder>()
        .AddScoped<BackupWriter>()
        .AddScoped<IBeforeUpdate, BackupBeforeUpdate>()
        .AddScoped<Restorer>();
}
