using System.CommandLine;
using Mila.Bookkeeping.Reports.Application;
using Mila.Bookkeeping.Reports.Domain;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.Bookkeeping.Reports.Commands;

internal sealed class BookCommands : IConsoleCommands
{
    public void AddTo(CommandTree tree)
    {
        var year = new Option<int>("--year") { HelpName = "N", Description = "The calendar year", Required = true };
        var format = new Option<string>("--format") { Description = "The kind of file", DefaultValueFactory = _ => "xlsx" }
            .AcceptOnlyFromAmong([.. WireNames.All<BookFormat>()]);
        var export = new Command("export", "Write a year's report, journal or DATEV file to standard output") { year, format };
        tree.Group("books", "Export the books").Add(tree.Handle(export, async console =>
        {
            var period = ReportPeriod.OfYear(console.Value(year)).Value;
            var file = await console.SendAsync(new ExportBooks(period, WireNames.Parse<BookFormat>(console.Value(format)).Value));
            await file.WriteAsync(console.Terminal.Output, console.Cancellation);
            (await console.SendAsync(new GetReport(period))).Remarks.ToList().ForEach(console.Tell);
        }));
    }
}
