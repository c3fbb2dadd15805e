using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.Vereinfacht.Application;
using Mila.Vereinfacht.Domain;

namespace Mila.Vereinfacht.Commands;

internal sealed class VereinfachtCommands : IConsoleCommands
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(5);

    public void AddTo(CommandTree tree) => tree.Group("accounting", "The bookkeeping service Vereinfacht")
        .Add(tree.Handle(new Command("sync", "Bring every member's contact up to date, and wait for it"), SyncAsync));

    private static async Task SyncAsync(ConsoleSession console)
    {
        await console.SendAsync(new QueueAllContacts());
        var run = await SendAllAsync(console);
        var state = await console.SendAsync(new GetSyncState());

        foreach (var (_, name, fault) in state.Problems)
        {
            console.Tell(Phrase.Join(": ", [Phrase.Verbatim(name), fault]));
        }

        console.Print(Phrase.Of("Up to date: {0:N0}. Refused: {1:N0}. Waiting: {2:N0}.", state.UpToDate, state.Refused, state.Waiting));
        console.ExitCode = run.StoppedBy is not null || state.Waiting + state.Refused > 0 ? ExitCodes.EnvironmentFailed : ExitCodes.Done;
    }

    private static async Task<SyncRun> SendAllAsync(ConsoleSession console)
    {
        int? told = null;
        var run = await console.SendAsync(new SendDueContacts());
        while (run.StoppedBy?.Fault == SyncFault.Busy)
        {
            var waiting = (await console.SendAsync(new GetSyncState())).Waiting;
            if (waiting != told)
            {
                console.Tell(Phrase.Of("Waiting: {0:N0}. Vereinfacht takes 60 requests a minute.", waiting));
                told = waiting;
            }

            await Task.Delay(Pause, console.Services.GetRequiredService<TimeProvider>(), console.Cancellation);
            run = await console.SendAsync(new SendDueContacts());
        }

        return run;
    }
}
