using Mila.Membership.Import.Application;
using Mila.Membership.Import.Domain;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.Membership.Import.Commands;

/// <summary>An import as a person at the terminal sees it.</summary>
internal static class ImportConsole
{
    private const int BarWidth = 30;

    public static async Task ShowProgressAsync(Terminal terminal, MemberImporter importer, Task running)
    {
        var line = "";
        while (terminal.IsInteractive && await Task.WhenAny(running, Task.Delay(200)) != running)
        {
            var (done, count) = importer.Progress;
            line = $"[{new string('#', done * BarWidth / Math.Max(count, 1)),-BarWidth}] {done:N0} / {count:N0}";
            await terminal.Messages.WriteAsync($"\r{line}");
        }

        await terminal.Messages.WriteAsync(line.Length > 0 ? $"\r{new string(' ', line.Length)}\r" : "");
    }

    public static void TellRemarks(ConsoleSession console, ImportReport report)
    {
        // The gravest last, where the eye is.
        foreach (var group in report.Groups.Where(group => group.Severity != Severity.Change).OrderByDescending(group => group.Severity))
        {
            Tell(console, group);
        }

        if (report.IsRefused)
        {
            console.Tell(ImportMembers.Refused.Message);
        }
    }

    public static void PrintResult(ConsoleSession console, ImportOutcome outcome)
    {
        var report = outcome.Report;
        console.Print(Phrase.Of(
            "New: {0:N0}. Changed: {1:N0}. Unchanged: {2:N0}. Faulty: {3:N0}.",
            report.Created,
            report.Updated,
            report.Unchanged,
            report.Rejected));
        report.Consequences.ToList().ForEach(consequence => console.Print(Phrase.Verbatim(consequence)));
        if (!report.IsRefused)
        {
            console.Tell(outcome.Id is { } id
                ? Phrase.Of("To take it back: mila members undo-import {0}", id)
                : Phrase.Of("This was a dry run. Nothing was stored."));
        }
    }

    private static void Tell(ConsoleSession console, RemarkGroup group)
    {
        foreach (var remark in group.Lines)
        {
            var message = (remark.Line, group.Subject) switch
            {
                (null, _) => Phrase.Verbatim(remark.Text),
                (_, null) => Phrase.Join(": ", [Phrase.Of("Line {0}", remark.Line), Phrase.Verbatim(remark.Text)]),
                _ => Phrase.Of("Line {0}, column “{1}”: {2}", remark.Line, group.Subject, remark.Text),
            };
            var kind = group.Severity == Severity.Money ? Phrase.Of("Warning about money") : RemarkFile.LabelOf(group.Severity);
            console.Tell(Phrase.Join(": ", [kind, message]));
        }

        if (group.Count > group.Lines.Count)
        {
            console.Tell(Phrase.Of("… and {0:N0} more of this kind. --remarks FILE lists all.", group.Count - group.Lines.Count));
        }
    }
}
