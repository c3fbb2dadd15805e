using System.CommandLine;
using System.Text.Json;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using Mila.Payments.Statements.Infrastructure;
using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.SharedKernel.Infrastructure.Json;

namespace Mila.Payments.Statements.Commands;

internal sealed class StatementCommands : IConsoleCommands
{
    public void AddTo(CommandTree tree)
    {
        var file = new Argument<FileInfo>("FILE") { Description = "camt, MT940, CSV, or several of them in a ZIP" };
        var dryRun = new Option<bool>("--dry-run") { Description = "Report, and book nothing" };
        var json = new Option<bool>("--json") { Description = "Print the report as JSON" };
        var map = new Option<string[]>("--map")
        {
            HelpName = "COLUMN=FIELD",
            Description = $"Name a table's column for: {string.Join(", ", TableLayout.Mappable)}",
        };
        var import = new Command("import", "Book the fees that a bank statement holds") { file, dryRun, json, map };

        tree.Group("statements", "Read bank statements").Add(tree.Handle(import, async console =>
        {
            var columns = console.Value(map) is [_, ..] pairs ? TableLayout.ParseMapping(pairs).Value : null;
            var report = await console.SendAsync(new ImportStatement(await ReadAsync(console.Value(file)), console.Value(dryRun), columns));
            report.Warnings.ToList().ForEach(warning => console.Tell(Phrase.Verbatim(warning)));
            if (console.Value(json))
            {
                console.Output.WriteLine(JsonSerializer.Serialize(report, WireJson.Options));
                console.Tell(report.Describe());
            }
            else
            {
                console.Print(report.Describe());
            }
        }));
    }

    private static Task<byte[]> ReadAsync(FileInfo file) => file switch
    {
        { Exists: false } => throw StatementFile.Refusal("no_file", Phrase.Of("There is no file {0}.", file.FullName)),
        { Length: > TableLimits.Bytes } => throw new RuleViolationException(TableLimits.FileTooLarge),
        _ => File.ReadAllBytesAsync(file.FullName),
    };
}
