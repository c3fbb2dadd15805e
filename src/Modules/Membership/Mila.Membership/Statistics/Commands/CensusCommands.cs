using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Statistics.Application;
using Mila.Membership.Statistics.Domain;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Statistics.Commands;

internal sealed class CensusCommands : IConsoleCommands
{
    private const string Dosb = "dosb";
    private const int MostNamed = 20;

    public void AddTo(CommandTree tree)
    {
        var on = new Option<string>("--on") { HelpName = "DATE", Description = "The day to count on; by default 1 January" };
        var format = new Option<string>("--format") { Description = "The kind of file", DefaultValueFactory = _ => "csv" }
            .AcceptOnlyFromAmong("xlsx", "csv", Dosb);
        var census = new Command("census", "Write the members by birth year and gender to standard output") { on, format };
        tree.Add(census, async console =>
        {
            // Today goes by the club's time zone.
            await console.Services.GetRequiredService<SettingsStore>().EnsureLoadedAsync(console.Cancellation);
            var day = CensusDay.Read(console.Value(on), console.Services.GetRequiredService<ClubClock>().Today).Value;
            var file = console.Value(format) == Dosb
                ? await ReportAsync(console, day)
                : await console.SendAsync(new ExportCensus(day, WireNames.Parse<TableFormat>(console.Value(format)).Value));
            await file.WriteAsync(console.Terminal.Output, console.Cancellation);
        });
    }

    private static async Task<Download> ReportAsync(ConsoleSession console, DateOnly day)
    {
        var (file, report) = await console.SendAsync(new ExportAssociationReport(day));
        if (console.Services.GetRequiredService<ISettings>().Get(ClubSettings.Name).Length == 0)
        {
            console.Tell(DosbFile.LacksClubName);
        }

        foreach (var (members, text) in report.Gaps)
        {
            var names = string.Join(", ", members.Take(MostNamed).Select(member => member.Name));
            console.Tell(Phrase.Join(": ", [text, Phrase.Verbatim(members.Count > MostNamed ? $"{names}, …" : names)]));
        }

        return file;
    }
}
