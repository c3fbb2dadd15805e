using System.CommandLine;
using Mila.Mail.Application.Delivery;
using Mila.Mail.Domain;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.Mail.Commands;

internal sealed class MailCommands : IConsoleCommands
{
    public void AddTo(CommandTree tree)
    {
        var address = new Argument<string>("ADDRESS") { Description = "Who gets the test mail" };
        var test = new Command("test", "Send a test mail at once, and say what went wrong") { address };
        tree.Group("mail", "Check the mail server").Add(tree.Handle(test, async console =>
        {
            if (await console.SendAsync(new SendTestMail(console.Value(address))) is { } failure)
            {
                console.Tell(
                    new("{0}: {1}\n{2}", [failure.Fault.WireName(), failure.Fault.Explain(failure.Detail), failure.Fault.Advice()]));
                console.ExitCode = ExitCodes.EnvironmentFailed;
            }
            else
            {
                console.Print(Phrase.Of("The test mail to {0} is on its way.", console.Value(address)));
            }
        }));
    }
}
