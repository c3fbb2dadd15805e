using Mila.Payments.DebitRuns.Domain;
using Mila.SharedKernel.Privacy;
using static Mila.Domain.Tests.Payments.TestDebits;

namespace Mila.Domain.Tests.Payments;

public sealed class DebitStateTests
{
    [Theory]
    [InlineData("Collect", "Pending → Collected")]
    [InlineData("Cancel", "Pending → Cancelled")]
    [InlineData("Reopen", "Collected → Pending")]
    [InlineData("Return", "Collected → Returned, TakenBack → Returned")]
    [InlineData("UndoReturn", "Returned → Collected")]
    [InlineData("TakeBack", "Collected → TakenBack")]
    [InlineData("BookAgain", "TakenBack → Collected")]
    public void A_step_is_taken_only_from_these_states_and_then_raises_an_event(string step, string allowed)
    {
        List<string> taken = [];
        foreach (var before in Enum.GetValues<DebitStatus>())
        {
            var debit = DebitThatIs(before);

            var wasTaken = Take(step, debit);

            Assert.Equal((wasTaken, wasTaken ? 1 : 0), (debit.Status != before, debit.TakeEvents().Count));
            taken.AddRange(wasTaken ? [$"{before} → {debit.Status}"] : []);
        }

        Assert.Equal(allowed, string.Join(", ", taken));
    }

    [Fact]
    public void A_debit_of_which_a_part_is_taken_back_stays_collected_with_the_rest()
    {
        var debit = DebitThatIs(DebitStatus.Collected);

        debit.FollowPayment(left: 70);

        Assert.Equal((DebitStatus.Collected, 50, 70), (debit.Status, debit.TakenBackAmount, debit.ToPayment(false).Amount));
    }

    [Fact]
    public void Undoing_the_return_of_a_debit_that_had_been_taken_back_does_not_collect_it()
    {
        var debit = DebitThatIs(DebitStatus.TakenBack);
        debit.Return("AM04", 3).ThrowIfFailed();

        debit.UndoReturn().ThrowIfFailed();

        Assert.Equal((DebitStatus.TakenBack, 0), (debit.Status, debit.Charge));
    }

    [Fact]
    public void Cancelling_a_run_leaves_its_collected_debits_alone()
    {
        var run = Run();
        var debits = run.Order(10, 20);
        debits[0].Collect(DueOn).ThrowIfFailed();

        run.Cancel(debits).ThrowIfFailed();

        Assert.Equal([DebitStatus.Collected, DebitStatus.Cancelled], debits.Select(debit => debit.Status));
    }

    [Fact]
    public void A_run_settles_no_debit_of_another_run() => Assert.Equal("run_settled", Run().Collect(Run().Order(10)).Errors[0].Code);

    private static bool Take(string step, Debit debit) => step switch
    {
        "Collect" => !debit.Collect(DueOn).Failed,
        "Cancel" => !debit.Cancel().Failed,
        "Reopen" => !debit.Reopen().Failed,
        "Return" => !debit.Return("AC04", 3).Failed,
        "UndoReturn" => !debit.UndoReturn().Failed,
        "TakeBack" => debit.FollowPayment(left: 0) > 0,
        _ => !debit.BookAgain().Failed,
    };
}
