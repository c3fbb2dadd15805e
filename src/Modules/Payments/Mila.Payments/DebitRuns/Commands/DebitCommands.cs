using System.CommandLine;
using Mila.Payments.Banking.Commands;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.Payments.DebitRuns.Commands;

internal sealed class DebitCommands : IConsoleCommands
{
    private readonly Option<string> _collectOn = new("--collect-on")
    {
        Required = true,
        HelpName = "DATE",
        Description = "The due date, a TARGET day",
    };
    private readonly Option<FileInfo> _out = new("--out") { HelpName = "FILE", Description = "Where to write the pain.008 file" };
    private readonly Option<string> _from = new("--from") { HelpName = "DATE", Description = "Leave out what was due before this" };
    private readonly Option<string> _name = new("--name") { Description = "What the run is called in Mila" };
    private readonly Option<string[]> _leaveOut = new("--leave-out")
    {
        HelpName = "NUMBER",
        Description = "A member's number or a contact's id; a payer is left out with all whom they pay for. May be repeated",
    };
    private readonly Option<bool> _dryRun = new("--dry-run") { Description = "Only show the sum, and who is left out" };

    public void AddTo(CommandTree tree)
    {
        var create = new Command("create", "Make a SEPA direct-debit file of the open fees")
        {
            _collectOn, _out, _from, _name, _leaveOut, _dryRun,
        };
        create.Validators.Add(given =>
        {
            if (given.GetResult(_out) is null && !given.GetValue(_dryRun))
            {
                given.AddError("Option '--out' is required.");
            }
        });
        tree.Group("debits", "Collect fees by direct debit").Add(tree.Handle(create, CreateAsync));
    }

    // A mistyped number must not let the person be debited after all.
    private static Omissions FindOmitted(string[] numbers, DebitPlan plan)
    {
        var owing = plan.Debited.Concat(plan.LeftOut).ToList();
        var people = owing.Select(debit => (Key: debit.Payer.MemberNumber ?? $"{debit.PayerId}", Id: debit.PayerId))
            .Concat(owing.SelectMany(debit => debit.Items).Select(item => (Key: item.MemberNumber, Id: item.MemberId)))
            .ToLookup(person => person.Key, person => person.Id, StringComparer.OrdinalIgnoreCase);
        if (numbers.FirstOrDefault(number => !people.Contains(number.Trim())) is { } unknown)
        {
            throw new RuleViolationException(Error.Invalid("leave_out", "not_in_run", Phrase.Of(
                "Nobody with the number “{0}” owes anything in this run. Correct the number, or drop it.", unknown)));
        }

        var ids = numbers.SelectMany(number => people[number.Trim()]).ToHashSet();
        return new(PayerIds: ids, MemberIds: ids);
    }

    private async Task CreateAsync(ConsoleSession console)
    {
        var from = console.Value(_from) is { } text ? Dates.Parse(text, "from").Value : (DateOnly?)null;
        var choice = new DebitChoice(Dates.Parse(console.Value(_collectOn), "collect_on").Value, from, console.Value(_name));
        var omitted = console.Value(_leaveOut) is [_, ..] numbers
            ? FindOmitted(numbers, await console.SendAsync(new PreviewDebitRun(choice)))
            : Omissions.None;
        var plan = await console.SendAsync(new PreviewDebitRun(choice, omitted));
        foreach (var left in plan.LeftOut)
        {
            console.Tell(Phrase.Of("Left out: {0}, {1:C}. {2}", left.Who, left.Amount, left.Obstacle));
        }

        foreach (var remark in plan.Warnings().Concat(plan.Remarks()))
        {
            console.Tell(remark);
        }

        if (!console.Value(_dryRun))
        {
            if (plan.Debited.Count == 0)
            {
                throw new RuleViolationException(CreateDebitRun.NothingToCollect);
            }

            await WriteAsync(console, new(choice, plan.Sum, omitted));
            console.Tell(
                Phrase.Of("Upload the file at your bank from {0:d} on.", choice.CollectOn!.Value.AddDays(-TargetCalendar.NoticeDays)));
        }

        console.Print(Phrase.Count(plan.Debited.Count, "{0} debit of {1:C}.", "{0} debits, together {1:C}.", plan.Sum));
    }

    private Task WriteAsync(ConsoleSession console, CreateDebitRun command) => BankFileOutput.WriteAsync(
        console,
        console.Value(_out)!,
        command,
        run => new GetDebitFile(run),
        run => Phrase.Of("The run was created, but its file was not written. Download it in Mila at {0}.", $"/debits/{run}"));
}
