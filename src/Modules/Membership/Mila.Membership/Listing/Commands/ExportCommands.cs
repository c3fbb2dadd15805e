using System.CommandLine;
using Mila.Membership.Listing.Application;
using Mila.Membership.Listing.Application.Export;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.Membership.Listing.Commands;

internal sealed class ExportCommands : IConsoleCommands
{
    public void AddTo(CommandTree tree)
    {
        var format = new Option<string>("--format") { Description = "The kind of file", DefaultValueFactory = _ => "csv" }
            .AcceptOnlyFromAmong([.. WireNames.All<ExportFormat>()]);
        var query = new Option<string>("--query") { HelpName = "TEXT", Description = "Only members whom this search finds" };
        var export = new Command("export", "Write the members to standard output") { format, query };

        tree.Group("members", "Import and export members").Add(tree.Handle(export, async console =>
        {
            var parameters = new Dictionary<string, string> { [ListView.Query] = console.Value(query) ?? "" };
            var file = await console.SendAsync(new ExportMembers(WireNames.Parse<ExportFormat>(console.Value(format)).Value, parameters));
            await file.WriteAsync(console.Terminal.Output, console.Cancellation);
        }));
    }
}
