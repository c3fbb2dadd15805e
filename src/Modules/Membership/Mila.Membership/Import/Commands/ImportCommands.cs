using System.CommandLine;
using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Import.Api;
using Mila.Membership.Import.Application;
using Mila.Membership.Import.Domain;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.SharedKernel.Infrastructure.Json;

namespace Mila.Membership.Import.Commands;

internal sealed class ImportCommands : IConsoleCommands
{
    private readonly Argument<string> _file = new("FILE") { Description = "CSV, TSV, xlsx, xls or ods" };
    private readonly Option<bool> _dryRun = new("--dry-run") { Description = "Report what would happen, and store nothing" };
    private readonly Option<bool> _update = new("--update") { Description = "Let filled cells overwrite existing members" };
    private readonly Option<bool> _skipInvalid = new("--skip-invalid") { Description = "Import the valid rows even if others are faulty" };
    private readonly Option<bool> _createFields = new("--create-fields") { Description = "Make a custom field of each unknown column" };
    private readonly Option<string[]> _map = new("--map") { HelpName = "COLUMN=FIELD", Description = "FIELD may be new or ignore" };
    private readonly Option<string[]> _answer = new("--answer") { HelpName = "QUESTION=ANSWER", Description = "As a message names it" };
    private readonly Option<SlashOrder?> _dateOrder = new("--date-order") { HelpName = "dmy|mdy", Description = "How 03/04/2024 is meant" };
    private readonly Option<string> _sheet = new("--sheet") { HelpName = "NAME", Description = "By default the first with a header" };
    private readonly Option<string> _rejected = new("--rejected") { HelpName = "FILE", Description = "A new file for the faulty rows" };
    private readonly Option<string> _remarks = new("--remarks") { HelpName = "FILE", Description = "A new file for all messages" };
    private readonly Option<bool> _json = new("--json") { Description = "Print the report as JSON" };

    public void AddTo(CommandTree tree)
    {
        Validate(_map, ImportOptions.ParseColumns);
        Validate(_answer, ImportOptions.ParseAnswers);
        var id = new Argument<Guid>("ID") { Description = "As the import printed it" };
        var members = tree.Group("members", "Import and export members");
        var import = new Command("import", "Import a member list")
        {
            _file, _dryRun, _update, _skipInvalid, _createFields, _map, _answer, _dateOrder, _sheet, _rejected, _remarks, _json,
        };
        members.Add(tree.Handle(import, ImportAsync));
        members.Add(tree.Handle(new("undo-import", "Take an import back") { id }, async console =>
        {
            var undone = await console.SendAsync(new UndoImport(console.Value(id)));
            console.Print(Phrase.Of(
                "Removed: {0:N0}. Restored: {1:N0}. Left alone: {2:N0}.", undone.Removed, undone.Restored, undone.LeftAlone.Count));
            undone.LeftAlone.ToList().ForEach(member => console.Print(Phrase.Verbatim(member)));
        }));
    }

    private static void Validate(Option<string[]> pairs, Func<IEnumerable<string>, Result<Dictionary<string, string>>> parse) =>
        pairs.Validators.Add(given =>
        {
            foreach (var error in parse(given.Tokens.Select(token => token.Value)).Errors)
            {
                given.AddError(error.Message.ToString());
            }
        });

    private static Stream CreateOrNull(string? path) => path is null ? Stream.Null : new FileStream(path, FileMode.CreateNew);

    private static async Task<Stream> OpenAsync(string path, CancellationToken cancellation)
    {
        if (!File.Exists(path))
        {
            throw new RuleViolationException(Error.Invalid(null, "no_file", Phrase.Of("There is no file “{0}”.", path)));
        }

        // Excel holds the list open while it is being looked at.
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        if (file.CanSeek)
        {
            return file;
        }

        await using var pipe = file;
        var copy = new MemoryStream();
        await pipe.CopyToAsync(copy, cancellation);
        return copy;
    }

    private async Task ImportAsync(ConsoleSession console)
    {
        var options = new ImportOptions
        {
            DryRun = console.Value(_dryRun),
            Update = console.Value(_update),
            SkipInvalid = console.Value(_skipInvalid),
            CreateFields = console.Value(_createFields),
            Columns = ImportOptions.ParseColumns(console.Value(_map) ?? []).Value,
            Answers = ImportOptions.ParseAnswers(console.Value(_answer) ?? []).Value,
            DateOrder = console.Value(_dateOrder),
            Sheet = console.Value(_sheet),
        };
        await using var file = await OpenAsync(console.Value(_file), console.Cancellation);

        // Opened first: a path that cannot be written must not fail an import that has gone through.
        await using var rejected = CreateOrNull(console.Value(_rejected));
        await using var remarks = CreateOrNull(console.Value(_remarks));
        var importer = console.Services.GetRequiredService<MemberImporter>();
        var running = Task.Run(() => importer.RunAsync(new(file, Path.GetFileName(console.Value(_file)), options), console.Cancellation));
        await ImportConsole.ShowProgressAsync(console.Terminal, importer, running);
        var outcome = (await running).Value;

        await rejected.WriteAsync(outcome.RejectedFile);
        await console.Services.GetRequiredService<RemarkFile>().WriteAsync(outcome.Remarks, remarks, console.Cancellation);
        ImportConsole.TellRemarks(console, outcome.Report);
        if (console.Value(_json))
        {
            await console.Output.WriteLineAsync(JsonSerializer.Serialize(ImportJson.Of(outcome, options.DryRun), WireJson.Options));
        }
        else
        {
            ImportConsole.PrintResult(console, outcome);
        }

        console.ExitCode = outcome.Report.IsRefused ? ExitCodes.Refused : ExitCodes.Done;
    }
}
