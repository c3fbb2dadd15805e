using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.Extensions.DependencyInjection;
using Mila.Modules.Tests.Releases.Facts;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Modules.Tests.Releases.Recording;

/// <summary>Writes a release's folder from the Mila that is built.</summary>
internal sealed class ReleaseRecorder(Release release)
{
    public async Task RecordAsync()
    {
        Directory.CreateDirectory(release.Folder);
        await RecordInterfacesAsync();
        await RecordDemoClubAsync();
        await RecordMoneyClubAsync();
    }

    private static async Task<string> ReadSchemaAsync(TestClub club)
    {
        await using var scope = (await club.ServicesAsync()).CreateAsyncScope();
        var scripts = scope.ServiceProvider.GetServices<ModuleDatabase>()
            .Select(database => (DbContext)scope.ServiceProvider.GetRequiredService(database.ContextType))
            .Select(context => context.GetService<IMigrator>().GenerateScript(options: MigrationsSqlGenerationOptions.NoTransactions));
        return string.Concat(scripts).ReplaceLineEndings("\n").TrimEnd() + "\n";
    }

    private async Task RecordInterfacesAsync()
    {
        await using var club = await TestClub.CreateAsync();
        await File.WriteAllTextAsync(release.ApiDocument, await Release.ReadApiDocumentAsync(club) + "\n");
        await File.WriteAllTextAsync(release.Help, Release.ReadHelp());
        await File.WriteAllTextAsync(release.Schema, await ReadSchemaAsync(club));
    }

    private async Task RecordDemoClubAsync()
    {
        await using var club = await TestClub.CreateAsync();
        await club.FillDemoAsync(members: 30);
        await RecordClubAsync(club, Release.DemoClub);
    }

    private async Task RecordMoneyClubAsync()
    {
        await using var club = await TestClub.CreateAsync();
        await File.WriteAllBytesAsync(release.Statement, await MoneyClub.FillAsync(club));
        await RecordClubAsync(club, Release.MoneyClub);
    }

    private async Task RecordClubAsync(TestClub club, string name)
    {
        Assert.Equal(0, (await club.RunAsync("backup", release.BackupOf(name))).ExitCode);
        var facts = await FactReader.ReadAsync(club);
        await File.WriteAllTextAsync(release.FactsOf(name), string.Concat(facts.Select(fact => $"{fact}\n")));
    }
}
