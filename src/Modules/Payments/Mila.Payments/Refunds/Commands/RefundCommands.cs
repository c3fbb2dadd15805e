using System.CommandLine;
using Mila.Payments.Banking.Commands;
using Mila.Payments.Refunds.Application;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.Payments.Refunds.Commands;

internal sealed class RefundCommands : IConsoleCommands
{
    private readonly Option<FileInfo> _out = new("--out") { HelpName = "FILE", Description = "Where to write the pain.001 file" };
    private readonly Option<string> _executeOn = new("--execute-on")
    {
        HelpName = "DATE",
        Description = "When the bank pays, a TARGET day; by default the next one, which may be today",
    };
    private readonly Option<string[]> _only = new("--only")
    {
        HelpName = "NUMBER",
        Description = "Refund only this payer, by member number or contact id. May be repeated",
    };
    private readonly Option<string[]> _leaveOut = new("--leave-out")
    {
        HelpName = "NUMBER",
        Description = "Leave out this payer, by member number or contact id. May be repeated",
    };
    private readonly Option<bool> _dryRun = new("--dry-run") { Description = "Only show who gets what, and who is left out" };

    public void AddTo(CommandTree tree)
    {
        var create = new Command("create", "Make a SEPA transfer file that pays credit back")
        {
            _out, _executeOn, _only, _leaveOut, _dryRun,
        };
        create.Validators.Add(given =>
        {
            if (given.GetResult(_out) is null && !given.GetValue(_dryRun))
            {
                given.AddError("Option '--out' is required.");
            }
        });
        tree.Group("refunds", "Pay credit back by transfer").Add(tree.Handle(create, CreateAsync));
    }

    // A mistyped number must not let the money go out after all.
    private static HashSet<Guid> Find(string[]? numbers, string field, IReadOnlyList<RefundableCredit> credits)
    {
        var payers = credits.ToLookup(
            credit => credit.Payer.MemberNumber ?? $"{credit.Payer.Id}", credit => credit.Payer.Id, StringComparer.OrdinalIgnoreCase);
        if (numbers?.FirstOrDefault(number => !payers.Contains(number.Trim())) is { } unknown)
        {
            throw new RuleViolationException(Error.Invalid(field, "no_credit", Phrase.Of(
                "No payer with the number “{0}” has credit. A household’s credit is its payer’s.", unknown)));
        }

        return [.. (numbers ?? []).SelectMany(number => payers[number.Trim()])];
    }

    private static void Show(ConsoleSession console, RefundableCredit credit)
    {
        if (credit.Account is not { } account)
        {
            console.Tell(Phrase.Of("Left out: {0}, {1:C}. {2}", credit.Payer.Name, credit.Amount, credit.Obstacle));
            return;
        }

        var words = Phrase.Of("{0}: {1:C} to {2}, {3}.", credit.Payer.Name, credit.Amount, account.Holder, account.Iban);
        console.Tell(credit.Warning is { } warning ? Phrase.Join(" ", [words, warning]) : words);
    }

    private async Task CreateAsync(ConsoleSession console)
    {
        var executeOn = console.Value(_executeOn) is { } text ? Dates.Parse(text, "execute_on").Value : (DateOnly?)null;
        var credits = await console.SendAsync(new ListRefundableCredits());
        var (only, leftOut) = (Find(console.Value(_only), "only", credits), Find(console.Value(_leaveOut), "leave_out", credits));
        var wanted = credits.Where(credit => (only.Count == 0 || only.Contains(credit.Payer.Id)) && !leftOut.Contains(credit.Payer.Id))
            .ToList();
        wanted.ForEach(credit => Show(console, credit));

        var choices = wanted.FindAll(credit => credit.Account is not null)
            .ConvertAll(credit => new RefundChoice(credit.Payer.Id, credit.Amount));
        var command = new CreateRefundRun(choices, executeOn, console.Value(_dryRun));
        if (!command.DryRun)
        {
            await BankFileOutput.WriteAsync(console, console.Value(_out)!, command, run => new GetRefundFile(run), run => Phrase.Of(
                "The refunds were booked, but their file was not written. Download it in Mila at {0}.", $"/refunds/{run}"));
            console.Tell(Phrase.Of("The credit counts as paid back. Upload the file at your bank, once."));
        }
        else if (choices.Count > 0)
        {
            await console.SendAsync(command);
        }

        var sum = choices.Sum(choice => choice.Amount);
        console.Print(Phrase.Count(choices.Count, "{0} transfer of {1:C}.", "{0} transfers, together {1:C}.", sum));
    }
}
