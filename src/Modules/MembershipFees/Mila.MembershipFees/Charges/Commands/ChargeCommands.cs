using System.CommandLine;
using Mila.MembershipFees.Charges.Application;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.MembershipFees.Charges.Commands;

internal sealed class ChargeCommands : IConsoleCommands
{
    public void AddTo(CommandTree tree)
    {
        var file = new Argument<FileInfo>("FILE") { Description = "CSV or a spreadsheet: member number or name, text, amount" };
        var dryRun = new Option<bool>("--dry-run") { Description = "Report, and bill nothing" };
        var text = new Option<string>("--text") { Description = "For rows without a text" };
        var dueOn = new Option<string>("--due-on") { HelpName = "DATE", Description = "For rows without a due date; by default today" };
        var import = new Command("import", "Bill the charges that a table holds") { file, dryRun, text, dueOn };
        tree.Group("charges", "Bill what is owed once").Add(tree.Handle(import, async console =>
        {
            var report = await console.SendAsync(new ImportCharges(await ReadAsync(console.Value(file)), console.Value(dryRun))
            {
                Text = console.Value(text),
                DueOn = console.Value(dueOn) is { } day ? Dates.Parse(day, "due_on").Value : null,
            });
            report.Warnings.ToList().ForEach(console.Tell);
            report.Describe().ToList().ForEach(console.Print);
            if (console.Value(dryRun))
            {
                console.Tell(Phrase.Of("This was a trial: nothing has been billed."));
            }
        }));
    }

    private static Task<byte[]> ReadAsync(FileInfo file) => file switch
    {
        { Exists: false } =>
            throw new RuleViolationException(Error.Invalid(null, "no_file", Phrase.Of("There is no file {0}.", file.FullName))),
        { Length: > ImportCharges.MaxBytes } => throw new RuleViolationException(ImportCharges.TooLarge),
        _ => File.ReadAllBytesAsync(file.FullName),
    };
}
