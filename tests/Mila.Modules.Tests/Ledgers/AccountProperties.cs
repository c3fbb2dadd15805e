using Mila.MembershipFees.Fees.Application.Billing;
using Mila.SharedKernel.Privacy;

namespace Mila.Modules.Tests.Ledgers;

public sealed class AccountProperties
{
    /// <summary>What a sound club can answer to these steps. A deadlock or a lost race would be another code.</summary>
    private static readonly string[] Refusals =
    [
        "already_reversed", "credit_paid_out", "cycle_exists", "cycle_reserved", "cycles_changed", "has_payments", "leaves_gap",
        "member_deleted", "nobody_to_remind", "nothing_to_collect", "open_refund",
    ];

    /// <summary>What another thread can have made of a record, or of the date, between choosing it and acting on it.</summary>
    private static readonly string[] Overtaken =
        ["credit_changed", "debit_changed", "line_changed", "not_found", "run_settled", "too_early"];

    [Fact]
    public async Task The_rules_hold_after_every_step_of_any_sequence()
    {
        HashSet<MoneyAction> taken = [];

        await Properties.ForAllSequencesAsync(
            count: 6, random => MoneyStep.Sequence(random, 50), steps => CheckAsync(steps, taken));

        Assert.Empty(Enum.GetValues<MoneyAction>().Except(taken));
    }

    [Fact]
    public async Task Eight_threads_meet_no_deadlock_and_leave_the_rules_whole()
    {
        await using var club = await TestClub.CreateAsync();
        var treasurer = await Treasurer.SetUpAsync(club);

        var outcomes = await Task.WhenAll(Enumerable.Range(1, 8).Select(seed => Task.Run(() => WorkAsync(treasurer, new Random(seed)))));

        var errors = outcomes.SelectMany(ofThread => ofThread).SelectMany(outcome => outcome.Errors);
        Assert.Empty(errors.Select(error => error.Code).Except([.. Refusals, .. Overtaken]));
        Assert.Contains(outcomes.SelectMany(ofThread => ofThread), outcome => outcome.Errors.Count == 0);
        await club.SendAsync(new GenerateCycles());
        await AccountRules.AssertAllAsync(club, treasurer, await ClubState.ReadAsync(club, treasurer));
    }

    private static async Task<List<StepOutcome>> WorkAsync(Treasurer treasurer, Random random)
    {
        List<StepOutcome> outcomes = [];
        foreach (var step in MoneyStep.Sequence(random, 30 * Properties.Effort))
        {
            if (await treasurer.TakeAsync(step) is { } outcome)
            {
                outcomes.Add(outcome);
            }
        }

        return outcomes;
    }

    private static async Task CheckAsync(IReadOnlyList<MoneyStep> steps, HashSet<MoneyAction> taken)
    {
        await using var club = await TestClub.CreateAsync();
        var treasurer = await Treasurer.SetUpAsync(club);
        var model = new MoneyModel();
        var state = await ClubState.ReadAsync(club, treasurer);
        foreach (var step in steps)
        {
            if (await treasurer.TakeAsync(step) is not { } outcome)
            {
                continue;
            }

            var before = state;
            state = await ClubState.ReadAsync(club, treasurer);
            Assert.All(outcome.Errors, error => Assert.Contains(error.Code, Refusals));
            if (outcome.Errors.Count == 0)
            {
                taken.Add(step.Action);
                model.Follow(step.Action, outcome, before, state);
                await AccountRules.AssertAllAsync(club, treasurer, state);
            }

            if (step.Action == MoneyAction.ChangeType)
            {
                var (id, born) = (outcome.MemberId, Treasurer.BirthDates[step.Member]);
                AccountRules.AssertRepriced(outcome.Subject!.Value, before.Fees[id], state.Fees[id], born, treasurer);
            }

            Assert.All(state.Fees, fee =>
                Assert.Equal(model.HeldOf(fee.Key), fee.Value.Cycles.Sum(cycle => cycle.PaidAmount) + fee.Value.Credit));
            Assert.All(state.Debits, debit => Assert.Equal(model.StatusOf(debit), debit.Status));
        }
    }
}
