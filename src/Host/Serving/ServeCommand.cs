using System.CommandLine;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Operations.Storage;

namespace Mila.Host.Serving;

internal static class ServeCommand
{
    // Setting the scheduler up keeps a core busy for a second, which on a small server the first page would have to wait for.
    private static readonly TimeSpan HeadStartOfPages = TimeSpan.FromSeconds(1);

    public static void AddTo(RootCommand root, Installation installation, Terminal terminal)
    {
        var serve = new Command("serve", "Serve the pages and the API");
        root.Add(serve);
        foreach (var command in new[] { root, serve })
        {
            var urls = UrlsOption();
            command.Add(urls);
            command.SetAction((parsed, cancellation) => ServeAsync(installation, terminal, parsed.GetValue(urls), cancellation));
        }
    }

    public static Option<string> UrlsOption()
    {
        var urls = new Option<string>("--urls") { HelpName = "URL", Description = $"Where to listen; default {BaseUrl.Default}" };
        urls.Validators.Add(given =>
        {
            if (given.Tokens.SelectMany(token => token.Value.Split(';')).FirstOrDefault(url => !IsAddress(url)) is { } wrong)
            {
                given.AddError($"--urls: \"{wrong}\" is not an address like {BaseUrl.Default}.");
            }
        });
        return urls;
    }

    /// <summary>Serves and runs the jobs until it is told to stop.</summary>
    public static async Task RunAsync(
        Installation installation, DatabaseLease database, string? urls, Terminal terminal, CancellationToken stop)
    {
        await using var server = await Server.StartAsync(installation, database, urls, stop);
        await AnnounceAsync(server.Services, terminal, CancellationToken.None);

        var shutdown = server.WaitForShutdownAsync(stop);
        await Task.WhenAny(shutdown, Task.Delay(HeadStartOfPages, CancellationToken.None));
        await using var jobs = shutdown.IsCompleted ? null : await server.Services.StartJobsAsync();
        await shutdown;
    }

    public static async Task AnnounceAsync(IServiceProvider services, Terminal terminal, CancellationToken cancellation)
    {
        await using var scope = services.CreateScopeFor(Actor.Console);
        List<Phrase> lines = [Phrase.Of("Mila is running at {0} (Ctrl-C stops it).", services.GetRequiredService<BaseUrl>().Link("/"))];
        foreach (var notice in scope.ServiceProvider.GetServices<IStartupNotice>())
        {
            lines.AddRange(await notice.LinesAsync(cancellation));
        }

        await using var output = new StreamWriter(terminal.Output, leaveOpen: true);
        lines.ForEach(line => output.WriteLine(services.GetRequiredService<Translator>()[line]));
    }

    private static async Task<int> ServeAsync(Installation installation, Terminal terminal, string? urls, CancellationToken stop)
    {
        try
        {
            await using var database = await installation.OpenDatabaseAsync(stop);
            await RunAsync(installation, database, urls, terminal, stop);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // Being stopped is how a server ends, even one that is still starting.
        }

        return ExitCodes.Done;
    }

    private static bool IsAddress(string url) =>
        Uri.TryCreate(url.Replace("://*", "://0.0.0.0").Replace("://+", "://0.0.0.0"), UriKind.Absolute, out var address)
        && address is { Scheme: "http" or "https", PathAndQuery: "/" };
}
