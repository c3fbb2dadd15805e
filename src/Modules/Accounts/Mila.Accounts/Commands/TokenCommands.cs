using System.CommandLine;
using Mila.Accounts.Application.Tokens;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.Accounts.Commands;

internal sealed class TokenCommands : IConsoleCommands
{
    public void AddTo(CommandTree tree)
    {
        var email = new Argument<string>("EMAIL") { Description = "The user whose permissions the token has" };
        var name = new Option<string>("--name") { HelpName = "TEXT", Description = "What the user's profile calls it" };
        var readOnly = new Option<bool>("--read-only") { Description = "Allow nothing but GET" };
        var expires = new Option<string>("--expires") { HelpName = "DATE", Description = "The last day on which it works" };
        var add = new Command("add", "Print a new API token; it is shown only this once") { email, name, readOnly, expires };
        tree.Group("tokens", "Manage API tokens").Add(tree.Handle(add, async console =>
        {
            DateOnly? lastDay = console.Value(expires) is { } typed ? Dates.Parse(typed, "expires").Value : null;
            var token = await console.SendAsync(
                new IssueApiToken(console.Value(email), console.Value(name), console.Value(readOnly), lastDay));
            console.Output.WriteLine(token.Text);
        }));
    }
}
