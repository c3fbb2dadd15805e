using System.CommandLine;
using System.Security.Cryptography;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Npgsql;

namespace Mila.Host.Serving;

internal static class DemoCommand
{
    private const int MaxMembers = 1_000_000;

    public static void AddTo(RootCommand root, Installation installation, Terminal terminal)
    {
        var urls = ServeCommand.UrlsOption();
        var members = new Option<int>("--members") { HelpName = "N", Description = "How many members", DefaultValueFactory = _ => 240 };
        members.Validators.Add(given =>
        {
            if (given.Tokens is [var token] && int.TryParse(token.Value, out var count) && count is < 1 or > MaxMembers)
            {
                given.AddError($"--members takes 1 to {MaxMembers}.");
            }
        });
        var demo = new Command("demo", "Serve a generated club from a throw-away folder") { members, urls };
        root.Add(demo);
        demo.SetAction(async (parsed, cancellation) =>
        {
            var folder = Directory.CreateTempSubdirectory("mila-demo-");
            try
            {
                var club = new DemoClub(parsed.GetValue(members), RandomNumberGenerator.GetString("abcdefghkmnpqrstuvwxyz23456789", 12));
                await ServeAsync(Isolate(installation, folder, club), club, parsed.GetValue(urls), terminal, cancellation);
                return ExitCodes.Done;
            }
            finally
            {
                folder.Delete(recursive: true);
            }
        });
    }

    // Nothing of a real club's environment reaches the demo: not its database, its mail server or its bookkeeping.
    private static Installation Isolate(Installation installation, DirectoryInfo folder, DemoClub club) => installation with
    {
        Environment = new ConfigurationBuilder().AddInMemoryCollection([new("MILA_DATA_DIR", folder.FullName)]).Build(),
        Adjust = services =>
        {
            services.AddSingleton(club);
            installation.Adjust?.Invoke(services);
        },
    };

    private static async Task ServeAsync(
        Installation installation, DemoClub club, string? urls, Terminal terminal, CancellationToken cancellation)
    {
        var translator = new Translator(installation.Composition);
        terminal.Messages.WriteLine(translator["Making up a club of {0:N0} members …", club.MemberCount]);
        await using var database = await installation.OpenDatabaseAsync(cancellation);
        await using (var services = await installation.StartAsync(database, cancellation))
        {
            var sender = services.GetRequiredService<BackgroundSender>();
            (await sender.SendAsync(Actor.Console, new FillDemoClub(club), cancellation)).ThrowIfFailed();
            await using var vacuum = services.GetRequiredService<NpgsqlDataSource>().CreateCommand("VACUUM");
            vacuum.CommandTimeout = 0;
            await vacuum.ExecuteNonQueryAsync(cancellation);
        }

        await ServeCommand.RunAsync(installation, database, urls, terminal, cancellation);
    }
}
