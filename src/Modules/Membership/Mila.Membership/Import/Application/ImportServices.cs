using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Import.Application.Wizard;

namespace Mila.Membership.Import.Application;

internal static class ImportServices
{
    public static IServiceCollection AddImport(this IServiceCollection services) => services
        .AddScoped<ImportTargets>()
        .AddScoped<ModuleColumns>()
        .AddScoped<ImportTally>()
        .AddScoped<ImportPlanner>()
        .AddScoped<RowWriter>()
        .AddScoped<ImportedHouseholds>()
        .AddScoped<ListedPayers>()
        .AddScoped<HouseholdUndo>()
        .AddScoped<RemarkFile>()
        .AddScoped<RejectedRows>()
        .AddScoped<ImportHistory>()
        .AddScoped<MemberImporter>()
        .AddSingleton<ImportRunner>()
        .AddHostedService(provider => provider.GetRequiredService<ImportRunner>());
}
