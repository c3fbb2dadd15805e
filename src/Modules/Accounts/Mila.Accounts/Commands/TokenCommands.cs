using System.CommandLine;
using Mila.Accounts.Application.Tokens;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.Accounts.Commands;

internal sealed class TokenCommands : IConsoleCommands
{
    public void AddTo(CommandTree tree)
    {
        var email = new Argument<string>("EMAIL") { Description = "The user whose permissions the token has" };
        tree.Group("tokens", "Manage API tokens").Add(tree.Handle(
            new Command("add", "Print a new API token; it is shown only this once") { email },
            async console => console.Output.WriteLine((await console.SendAsync(new IssueApiToken(console.Value(email)))).Text)));
    }
}
