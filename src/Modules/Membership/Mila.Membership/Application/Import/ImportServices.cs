using Microsoft.Extensions.DependencyInjection;

namespace Mila.Membership.Application.Import;

internal static class ImportServices
{
    public static IServiceCollection AddImport(this IServiceCollection services) => services
        .AddScoped<ImportTargets>()
        .AddScoped<ModuleColumns>()
        .AddScoped<ImportTally>()
        .AddScoped<ImportPlanner>()
        .AddScoped<RowWriter>()
        .AddScoped<RejectedRows>()
        .AddScoped<ImportHistory>()
        .AddScoped<MemberImporter>();
}
