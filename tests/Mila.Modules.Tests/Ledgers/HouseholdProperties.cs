using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.Ledger.Domain;
using Mila.MembershipFees.Reports.Application;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;

namespace Mila.Modules.Tests.Ledgers;

/// <summary>The account's rules with households that form and part, charges, rhythms, further fees and billing ahead.</summary>
public sealed class HouseholdProperties
{
    private static readonly string[] Refusals =
    [
        "after_exit", "already_reversed", "credit_paid_out", "cycle_reserved", "cycles_changed", "fee_type_twice", "has_payments",
        "nothing_to_collect", "payer_left",
    ];

    // What a step is told when another thread came first. Two that both saw no household each try to make one.
    private static readonly string[] Overtaken =
    [
        "debit_changed", "in_other_household", "member_pays_elsewhere", "not_found", "payer_is_paid_for", "run_settled", "too_early",
        "too_far_ahead",
    ];

    [Fact]
    public async Task The_rules_hold_after_every_step_of_any_sequence()
    {
        HashSet<FamilyAction> taken = [];

        await Properties.ForAllSequencesAsync(count: 4, random => FamilyStep.Sequence(random, 60), steps => CheckAsync(steps, taken));

        Assert.Empty(Enum.GetValues<FamilyAction>().Except(taken));
    }

    [Fact]
    public async Task Eight_threads_meet_no_deadlock_and_leave_the_rules_whole()
    {
        await using var club = await TestClub.CreateAsync();
        var treasurer = await FamilyTreasurer.SetUpAsync(club);

        var codes = await Task.WhenAll(Enumerable.Range(1, 8).Select(seed => Task.Run(() => WorkAsync(treasurer, new Random(seed)))));

        Assert.Empty(codes.SelectMany(ofThread => ofThread).Except([.. Refusals, .. Overtaken]));
        await club.SendAsync(new GenerateCycles());
        await AssertRulesAsync(club, treasurer);
    }

    private static async Task<List<string>> WorkAsync(FamilyTreasurer treasurer, Random random)
    {
        List<string> codes = [];
        foreach (var step in FamilyStep.Sequence(random, 25 * Properties.Effort))
        {
            codes.AddRange((await treasurer.TakeAsync(step) ?? []).Select(error => error.Code));
        }

        return codes;
    }

    private static async Task CheckAsync(IReadOnlyList<FamilyStep> steps, HashSet<FamilyAction> taken)
    {
        await using var club = await TestClub.CreateAsync();
        var treasurer = await FamilyTreasurer.SetUpAsync(club);
        var held = 0m;
        foreach (var step in steps)
        {
            var errors = await treasurer.TakeAsync(step);
            Assert.All(errors ?? [], error => Assert.Contains(error.Code, Refusals));
            if (errors is not [])
            {
                continue;
            }

            taken.Add(step.Action);
            var before = held;
            held = await AssertRulesAsync(club, treasurer);
            Assert.True(held == before || MovesMoney(step.Action), $"{step.Action} changed what the club holds from {before} to {held}.");
        }
    }

    private static bool MovesMoney(FamilyAction action) =>
        action is <= FamilyAction.PayOut or FamilyAction.CollectRun or FamilyAction.ReopenRun or FamilyAction.ImportReturn;

    /// <returns>What the club holds.</returns>
    private static async Task<decimal> AssertRulesAsync(TestClub club, FamilyTreasurer treasurer)
    {
        var ledgers = await treasurer.LedgersAsync();
        ledgers.ForEach(AssertLedger);
        AssertRunsAgreeWithPayments(ledgers, await treasurer.Bank.DebitsAsync());

        var nextRun = treasurer.Bank.NextRun;
        var plan = await club.SendAsync(new PreviewDebitRun(nextRun));
        var debtors = (await club.SendAsync(new ListOpenAmounts(new()))).Debtors.Items;
        foreach (var ledger in ledgers)
        {
            var planned = plan.Debited.Concat(plan.LeftOut).Where(debit => debit.Payer.Id == ledger.Payer.MemberId);
            var due = ledger.Items.Where(item => item.IsOpen && item.DueOn <= nextRun.CollectOn).Sum(item => item.Outstanding);
            Assert.Equal(due, planned.Sum(debit => debit.Amount));
            Assert.InRange(plan.Debited.Count(debit => debit.Payer.Id == ledger.Payer.MemberId), 0, 1);
            Assert.Equal(
                ledger.Outstanding,
                ledger.People.Sum(person => debtors.Where(each => each.MemberId == person.MemberId).Sum(each => each.Open.Sum)));
        }

        return ledgers.SelectMany(ledger => ledger.Payments).Sum(line => line.Amount);
    }

    // Person by person, so that the household could part at this very moment.
    private static void AssertLedger(PayerLedger ledger)
    {
        Assert.False(ledger.Credit > 0 && ledger.Items.Any(item => item.IsPayable), $"{ledger.Credit} of credit beside a payable item.");
        Assert.All(ledger.Items, item => Assert.InRange(item.PaidAmount, 0, item.Amount));
        Assert.All(ledger.Items.OfType<Cycle>(), AccountRules.AssertExplained);
        foreach (var id in ledger.People.Select(person => person.MemberId))
        {
            var received = ledger.Payments.Where(line => line.MemberId == id && !line.IsFromCredit).Sum(line => line.Amount);
            Assert.Equal(received, ledger.ItemsOf(id).Sum(item => item.PaidAmount) + ledger.CreditOf(id));
            Assert.True(ledger.CreditOf(id) >= 0);
        }

        foreach (var ofFee in ledger.Items.OfType<Cycle>().GroupBy(cycle => cycle.FeeId))
        {
            var cycles = ofFee.OrderBy(cycle => cycle.CycleStart).ToList();
            var neighbours = cycles.Zip(cycles.Skip(1)).Where(pair => pair.First.Basis?.InstalmentsLeft is null);
            Assert.All(neighbours, pair => Assert.Equal(pair.First.Period.DayAfter, pair.Second.CycleStart));
        }
    }

    private static void AssertRunsAgreeWithPayments(List<PayerLedger> ledgers, List<Debit> debits)
    {
        var reserved = ledgers.SelectMany(ledger => ledger.Items).Where(item => item.IsReserved).ToList();
        var pending = debits.FindAll(debit => debit.Status == DebitStatus.Pending);
        Assert.Equal(reserved.Select(item => item.Id).Order(), pending.SelectMany(debit => debit.ItemIds).Order());
        Assert.Equal(pending.Sum(debit => debit.Amount), reserved.Sum(item => item.Outstanding));
        Assert.All(debits, debit => Assert.Equal(
            debit.Status == DebitStatus.Collected ? debit.Amount - debit.TakenBackAmount : 0,
            ledgers.SelectMany(ledger => ledger.Payments).Where(line => line.ReceiptId == debit.ReceiptId).Sum(line => line.Amount)));
    }
}
