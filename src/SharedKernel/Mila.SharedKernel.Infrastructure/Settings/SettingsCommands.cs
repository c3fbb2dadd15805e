using System.CommandLine;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.SharedKernel.Infrastructure.Settings;

internal sealed class SettingsCommands : IConsoleCommands
{
    public void AddTo(CommandTree tree)
    {
        var settings = tree.Group("settings", "Show and change the club's settings");

        settings.Add(tree.Handle(new Command("list", "Print every setting as KEY=VALUE"), async console =>
        {
            foreach (var (name, current) in await console.SendAsync(new ListSettings()))
            {
                console.Output.WriteLine($"{name}={current}");
            }
        }));

        var key = new Argument<string>("KEY") { Description = "As `mila settings list` prints it" };
        var value = new Argument<string>("VALUE") { Description = "An empty value returns to the default" };
        settings.Add(tree.Handle(new Command("set", "Change one setting") { key, value }, console =>
            console.SendAsync(new ChangeSettings(new Dictionary<string, string?> { [console.Value(key)] = console.Value(value) }))));
    }
}
