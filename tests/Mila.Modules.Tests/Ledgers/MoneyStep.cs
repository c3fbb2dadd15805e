using static Mila.Modules.Tests.Ledgers.MoneyAction;

namespace Mila.Modules.Tests.Ledgers;

internal enum MoneyAction
{
    Pay,
    Reverse,
    ReverseDebit,
    MarkPaid,
    Reopen,
    Suspend,
    PayOut,
    AddCycle,
    ChangeType,
    Regenerate,
    Leave,
    Stay,
    CreateRun,
    CollectRun,
    CancelRun,
    ReopenRun,
    ImportReturn,
    ImportTransfer,
    UndoLine,
    BookAgain,
    Remind,
    Delete,
    NextYear,
}

/// <summary>One thing that a treasurer does. It fits any state of the club, so a sequence stays valid when steps are left out.</summary>
/// <param name="Member">An index into the club's members.</param>
/// <param name="Choice">Picks the amount, the cycle, the payment or the run.</param>
internal sealed record MoneyStep(MoneyAction Action, int Member, int Choice)
{
    // Most steps need a payment or a run to work on, and by chance alone would rarely find one.
    private static readonly Dictionary<MoneyAction, MoneyAction[]> LikelyNext = new()
    {
        [Pay] = [Pay, Reverse, Reopen, PayOut],
        [CreateRun] = [CollectRun, CollectRun, CollectRun, CancelRun, Pay],
        [CollectRun] = [ReverseDebit, ReverseDebit, ImportReturn, Reopen, ReopenRun],
        [ReverseDebit] = [BookAgain, BookAgain, ImportReturn, CreateRun],
        [ImportReturn] = [UndoLine, Delete, CreateRun],
        [Delete] = [UndoLine, CreateRun],
        [NextYear] = [CreateRun],
        [Reverse] = [CreateRun],
    };

    public static IEnumerable<MoneyStep> Sequence(Random random, int length)
    {
        var step = new MoneyStep(random.Next(2) == 0 ? Pay : CreateRun, 0, 0);
        for (var count = 0; count < length; count++)
        {
            yield return step;
            step = LikelyNext.TryGetValue(step.Action, out var likely) && random.Next(4) > 0
                ? new(likely[random.Next(likely.Length)], step.Member, random.Next(1000))
                : new(random.GetItems(Enum.GetValues<MoneyAction>(), 1)[0], random.Next(Treasurer.MemberCount), random.Next(1000));
        }
    }

    public T? Pick<T>(IEnumerable<T> candidates)
    {
        var all = candidates.ToList();
        return all.Count == 0 ? default : all[Choice % all.Count];
    }
}
