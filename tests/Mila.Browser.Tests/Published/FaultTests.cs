using System.Diagnostics;
using System.Globalization;
using System.Runtime.Versioning;
using Microsoft.Extensions.Configuration;
using Mila.SharedKernel.Infrastructure.Storage;
using Mila.Testing.Published;
using Npgsql;

namespace Mila.Browser.Tests.Published;

[SupportedOSPlatform("linux")]
public sealed class FaultTests(PublishedMila mila)
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_import_is_absent_after_Mila_or_its_database_was_killed_and_what_was_confirmed_is_there(bool killsDatabase)
    {
        await using var club = await mila.NewClubAsync();
        await File.WriteAllTextAsync(Path.Combine(club.Folder, "first.csv"), "last_name,email\nAst,a@example.org\n");
        await File.WriteAllTextAsync(Path.Combine(club.Folder, "second.csv"), "last_name,email\nBaum,b@example.org\n");
        await using (var database = await DatabaseLease.OpenAsync(new ConfigurationBuilder().Build(), new(Path.Combine(club.Folder, "data")), default))
        {
            Assert.Equal(0, (await club.RunAsync("members", "import", "first.csv")).ExitCode);

            // The audit log is written after the members, so this holds the import in the middle of its transaction.
            await using var obstacle = new NpgsqlConnection($"{database.ConnectionString};Pooling=false");
            await obstacle.OpenAsync();
            await new NpgsqlCommand("BEGIN; LOCK TABLE audit.entries", obstacle).ExecuteNonQueryAsync();
            var import = club.Start("members", "import", "second.csv");
            while (await new NpgsqlCommand("SELECT 1 FROM pg_locks WHERE NOT granted", obstacle).ExecuteScalarAsync() is null)
            {
                Assert.False(import.HasExited);
                await Task.Delay(50);
            }

            if (killsDatabase)
            {
                using var postgres = Process.GetProcessById(int.Parse(File.ReadLines(club.DatabasePidFile).First(), CultureInfo.InvariantCulture));
                postgres.Kill();
                var outcome = await import.FinishAsync();
                Assert.True(outcome.ExitCode == 3 && outcome.Messages.Contains("The database failed"), outcome.Messages);
            }
            else
            {
                await import.StopAsync("KILL");
            }
        }

        var members = (await club.RunAsync("members", "export")).Output;
        Assert.Equal((true, false), (members.Contains("Ast"), members.Contains("Baum")));
    }
}
