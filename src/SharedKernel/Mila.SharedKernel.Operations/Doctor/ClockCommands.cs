using System.CommandLine;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.SharedKernel.Infrastructure.Jobs;

namespace Mila.SharedKernel.Operations.Doctor;

internal sealed class ClockCommands : IConsoleCommands
{
    public void AddTo(CommandTree tree)
    {
        var confirm = new Command("confirm", "Say that today's date is right, after a pause of more than a year");
        tree.Group("clock", "Let billing go on after the date has leapt").Add(tree.Handle(confirm, async console =>
        {
            if (await console.SendAsync(new GetClockJump()) is not { } jump)
            {
                console.Print(Phrase.Of("Nothing waits for the date to be confirmed."));
                return;
            }

            await console.SendAsync(new ConfirmToday(jump.Today));
            console.Print(Phrase.Of("{0:d} is confirmed. Billing goes on within the hour.", jump.Today));
        }));
    }
}
