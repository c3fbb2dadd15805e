using System.CommandLine;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.Reports.Application;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.MembershipFees.Reports.Commands;

internal sealed class FeeCommands : IConsoleCommands
{
    public void AddTo(CommandTree tree)
    {
        var fees = tree.Group("fees", "Bill and export fee cycles");
        var until =
            new Option<string>("--until") { HelpName = "DATE", Description = "Also those that start by this day, a year ahead at most" };
        var generate = new Command("generate", "Create the cycles that are due; a server does this by itself") { until };
        fees.Add(tree.Handle(generate, console => GenerateAsync(console, console.Value(until))));

        var format = new Option<string>("--format") { Description = "The kind of file", DefaultValueFactory = _ => "csv" }
            .AcceptOnlyFromAmong([.. WireNames.All<CycleFormat>()]);
        fees.Add(tree.Handle(new Command("export", "Write all cycles to standard output") { format }, async console =>
        {
            var file = await console.SendAsync(new ExportCycles(WireNames.Parse<CycleFormat>(console.Value(format)).Value, new()));
            await file.WriteAsync(console.Terminal.Output, console.Cancellation);
        }));
    }

    private static async Task GenerateAsync(ConsoleSession console, string? until)
    {
        var report = await console.SendAsync(new GenerateCycles(until is null ? null : Dates.Parse(until, "until").Value));
        var gaps = await console.SendAsync(new GetBillingGaps());
        console.Print(report is { Billed: 0, Failed: 0 }
            ? Phrase.Of("There was nothing to do: every due cycle exists.")
            : Phrase.Of("Members billed: {0:N0}. New cycles: {1:N0}, together {2:C}.", report.Billed, report.Cycles, report.Sum));
        console.Print(
            Phrase.Of(
                "Failed: {0:N0}. Skipped: {1:N0} with no fee type, {2:N0} with no join date.",
                report.Failed,
                gaps.WithoutFeeType,
                gaps.WithoutJoinDate));
        console.ExitCode = report.Failed > 0 ? ExitCodes.EnvironmentFailed : ExitCodes.Done;
    }
}
