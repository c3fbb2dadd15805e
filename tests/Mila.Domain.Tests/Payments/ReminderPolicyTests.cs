using Mila.MembershipFees.Contracts;
using Mila.Payments.Reminders.Domain;
using Mila.SharedKernel.Privacy;

namespace Mila.Domain.Tests.Payments;

public sealed class ReminderPolicyTests
{
    private static readonly DateOnly Today = new(2025, 6, 15);
    private static readonly OpenItem Due = TestDebits.Open(120);
    private static readonly OpenItem NotYetDue = TestDebits.Open(120, 2026);
    private static readonly OpenItem Charge = TestDebits.Open(5) with { IsCharge = true };
    private static readonly ReminderCase Owes = new([Due], CanBeDebited: false, CameBack: new HashSet<Guid>(), Earlier: [])
    {
        ReminderCharges = new HashSet<Guid> { Charge.Id },
    };

    private static readonly Dictionary<string, ReminderCase> Cases = new()
    {
        ["owes"] = Owes,
        ["owes nothing yet"] = Owes with { Open = [NotYetDue] },
        ["has another item in an open run"] = Owes with { Open = [Due, NotYetDue with { IsReserved = true }] },
        ["will be debited"] = Owes with { CanBeDebited = true },
        ["had the debit come back"] = Owes with { CanBeDebited = true, CameBack = new HashSet<Guid> { Due.Id } },
        ["had another debit come back"] = Owes with { CanBeDebited = true, CameBack = new HashSet<Guid> { Guid.NewGuid() } },
        ["had the first"] = Owes with { Earlier = [Had(1, Due.Id)] },
        ["had all three"] = Owes with { Earlier = [Had(1, Due.Id), Had(2, Due.Id), Had(3, Due.Id)] },
        ["was reminded of what is paid now"] = Owes with { Earlier = [Had(2, Guid.NewGuid())] },
        ["owes only a reminder's charge"] = Owes with { Open = [Charge], Earlier = [Had(1, Guid.NewGuid(), Charge.Id)] },
        ["owes a new fee beside an old charge"] = Owes with { Open = [Charge, Due], Earlier = [Had(2, Guid.NewGuid(), Charge.Id)] },
        ["had the first after a return"] = Owes with { CameBack = new HashSet<Guid> { Due.Id }, Earlier = [Had(1, Due.Id)] },
        ["took over what has cost a surcharge"] = Owes with { Charged = new HashSet<(Guid, int)> { (Due.Id, 1) } },
    };

    [Theory]
    [InlineData("owes", 1)]
    [InlineData("owes nothing yet", null)]
    [InlineData("has another item in an open run", null)]
    [InlineData("will be debited", null)]
    [InlineData("had the debit come back", 1)]
    [InlineData("had another debit come back", null)]
    [InlineData("had the first", 2)]
    [InlineData("had all three", null)]
    [InlineData("was reminded of what is paid now", 1)]
    [InlineData("owes only a reminder's charge", 2)]
    [InlineData("owes a new fee beside an old charge", 1)]
    public void The_next_level_of_a_payer_who(string state, int? level) =>
        Assert.Equal(level, ReminderPolicy.NextFor(Cases[state], Today)?.Level);

    [Theory]
    [InlineData("owes", true)]
    [InlineData("had the first", true)]
    [InlineData("had the debit come back", false)]
    [InlineData("had the first after a return", true)]
    [InlineData("owes only a reminder's charge", false)]
    [InlineData("owes a new fee beside an old charge", true)]
    [InlineData("took over what has cost a surcharge", false)]
    public void The_levels_charge_is_added_for_a_payer_who(string state, bool isAdded) =>
        Assert.Equal(isAdded, ReminderPolicy.AddsCharge(Cases[state], ReminderPolicy.NextFor(Cases[state], Today)!));

    [Fact]
    public void A_reminder_asks_only_for_what_is_due() =>
        Assert.Equal([Due], ReminderPolicy.NextFor(Owes with { Open = [Due, NotYetDue] }, Today)!.Items);

    [Theory]
    [InlineData(-30, 0)]
    [InlineData(-1, 0)]
    [InlineData(0, 1)]
    [InlineData(14, 15)]
    public void The_next_level_begins_on_the_day_after_the_last_ones_deadline(int deadlineIn, int dueIn)
    {
        var payer = Owes with { Earlier = [Had(1, Due.Id), Had(2, Due.Id) with { PayBy = Today.AddDays(deadlineIn) }] };

        Assert.Equal(Today.AddDays(dueIn), ReminderPolicy.NextFor(payer, Today)!.From);
    }

    [Fact]
    public void The_deadline_for_what_has_been_paid_holds_up_no_new_fee() =>
        Assert.Equal(Today, ReminderPolicy.NextFor(Owes with { Earlier = [new(1, [Guid.NewGuid()], Today.AddDays(9))] }, Today)!.From);

    private static EarlierReminder Had(int level, params Guid[] itemIds) => new(level, itemIds, Today.AddDays(-40));
}
