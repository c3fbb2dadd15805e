using System.CommandLine;
using Mila.Accounts.Contracts;
using Mila.Authorization.Application.Roles;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.Authorization.Commands;

internal sealed class UserCommands : IConsoleCommands
{
    public void AddTo(CommandTree tree)
    {
        var email = new Argument<string>("EMAIL") { Description = "The address that the user signs in with" };
        var role = new Option<string>("--role") { Required = true, HelpName = "NAME", Description = "Such as Admin or Kassenwart" };
        var fromInput = new Option<bool>("--password-stdin") { Description = "Take the password from the first line of standard input" };
        var add = new Command("add", "Add a confirmed user") { email, role, fromInput };
        tree.Group("users", "Manage who can sign in").Add(tree.Handle(add, async console =>
        {
            var password = console.Value(fromInput)
                ? NewPassword.Of(await console.Terminal.Input.ReadLineAsync(console.Cancellation))
                : null;
            var user = await console.SendAsync(new AddUser(console.Value(email), password, console.Value(role)!));
            console.Print(password is null
                ? Phrase.Of("Added the user {0}, without a password.", user.Email)
                : Phrase.Of("Added the user {0}.", user.Email));
        }));
    }
}
