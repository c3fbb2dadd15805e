using System.CommandLine;
using Mila.Accounts.Application.Links;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.Accounts.Commands;

internal sealed class ResetCommands : IConsoleCommands
{
    public void AddTo(CommandTree tree)
    {
        var email = new Argument<string>("EMAIL") { Description = "The user who cannot get in" };
        tree.Group("users", "Manage who can sign in").Add(tree.Handle(
            new Command("reset-password", "Print a link that sets a new password, and remove the user's second factors") { email },
            async console => console.Output.WriteLine(await console.SendAsync(new RescueUser(console.Value(email))))));
    }
}
