using System.Diagnostics;

namespace Mila.Benchmarks;

/// <summary>How long Mila takes to get going, on a database that is running and migrated.</summary>
internal static class StartWork
{
    private const int Rounds = 5;

    public static async Task MeasureAsync(Run run, string emptyApp)
    {
        await run.Club.StopAsync();
        await run.MedianAsync(Work.Command, Rounds, () => run.Club.RunAsync("settings", "list"));

        RunningServer? empty = null;
        await run.MedianAsync(
            Work.StartBaseline,
            Rounds,
            async () => empty = await RunningServer.StartAsync(new ProcessStartInfo(emptyApp)),
            before: () => empty?.StopAsync() ?? Task.CompletedTask);
        await empty!.StopAsync();

        await run.MedianAsync(Work.Start, Rounds, run.Club.ServeAsync, before: run.Club.StopAsync);
    }
}
