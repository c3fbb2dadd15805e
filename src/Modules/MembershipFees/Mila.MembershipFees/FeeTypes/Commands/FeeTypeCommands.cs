using System.CommandLine;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Infrastructure.Commands;

namespace Mila.MembershipFees.FeeTypes.Commands;

internal sealed class FeeTypeCommands : IConsoleCommands
{
    public void AddTo(CommandTree tree)
    {
        var name = new Argument<string>("NAME");
        var amount = new Option<string>("--amount") { Required = true, Description = "Of each cycle, such as 60.00" };
        var interval = new Option<string>("--interval") { Required = true, Description = string.Join(", ", WireNames.All<Interval>()) };
        var isDefault = new Option<bool>("--default") { Description = "New members get it" };
        var add = new Command("add", "Create a fee type and print its id") { name, amount, interval, isDefault };
        var assign = new Command("assign", "Give a fee type to the active members who have none") { name };
        var feeTypes = tree.Group("fee-types", "Manage fee types");

        feeTypes.Add(tree.Handle(add, async console =>
        {
            var input = new FeeTypeInput(
                console.Value(name),
                Money.Parse(console.Value(amount)).Value,
                WireNames.Parse<Interval>(console.Value(interval), "interval").Value);
            var type = await console.SendAsync(new SaveFeeType(null, input with { IsDefault = console.Value(isDefault) }));
            console.Output.WriteLine(type.Id);
            if (console.Value(isDefault) && await console.SendAsync(new CountMembersByFeeType()) is { WithoutType: > 0 and var count })
            {
                console.Tell(Phrase.Of("Members without a fee type: {0:N0}. “mila fee-types assign NAME” gives it to them.", count));
            }
        }));

        feeTypes.Add(tree.Handle(assign, async console =>
        {
            var types = await console.SendAsync(new ListFeeTypes());
            var type = types.FirstOrDefault(type => type.NameKey == FeeType.KeyOf(console.Value(name)))
                ?? throw new RuleViolationException(FeeTypeErrors.Unknown(console.Value(name)) with { Field = null });
            await console.SendAsync(new AssignFeeType(type.Id, null));
            console.PrintConsequences();
        }));
    }
}
