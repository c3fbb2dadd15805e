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
        Tell(console, Phrase.Of("Warning"), report.Warnings.Shortened());
        Tell(console, Phrase.Of("Error"), report.Errors.Shortened());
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

    private static void Tell(ConsoleSession console, Phrase kind, Remarks remarks)
    {
        foreach (var remark in remarks.First)
        {
            var message = remark switch
            {
                { Line: null } => Phrase.Verbatim(remark.Message),
                { Column: null } => Phrase.Join(": ", [Phrase.Of("Line {0}", remark.Line), Phrase.Verbatim(remark.Message)]),
                _ => Phrase.Of("Line {0}, column “{1}”: {2}", remark.Line, remark.Column, remark.Message),
            };
            console.Tell(Phrase.Join(": ", [kind, message]));
        }

        if (remarks.Count > remarks.First.Count)
        {
            console.Tell(Phrase.Of("… and {0:N0} more.", remarks.Count - remarks.First.Count));
        }
    }
}
